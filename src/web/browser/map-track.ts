import { byId, inTurn, markupOf } from './form-parts.js';

/** Sends a track, draws it, and hands on the bridges that the clerk confirms. */
export function enhanceTrack(map: L.Map, add: (ids: string[]) => Promise<void>): void {
  const form = byId<HTMLFormElement>('track-form');
  const proposal = byId('proposal');
  const line = L.polyline([], { color: '#8168b3', weight: 5, opacity: 0.7, interactive: false }).addTo(map);
  const token = document.querySelector<HTMLMetaElement>('meta[name=csrf-token]')?.content ?? '';

  async function search(): Promise<void> {
    line.setLatLngs([]);
    proposal.textContent = 'Searching along the track…';
    try {
      const body = new FormData(form);
      const response = await fetch('/map/track', {
        method: 'POST',
        body,
        headers: { 'X-CSRF-Token': token },
      });
      if (response.status === 413) throw new Error(proposal.dataset.tooLarge);
      proposal.innerHTML = await markupOf(response);
    } catch (error) {
      proposal.replaceChildren();
      throw error;
    }
    const lines = proposal.querySelector<HTMLElement>('[data-lines]')?.dataset.lines;
    if (lines) {
      line.setLatLngs(L.GeoJSON.coordsToLatLngs(JSON.parse(lines) as number[][][], 1) as L.LatLng[][]);
      map.fitBounds(line.getBounds(), { padding: [20, 20], animate: false });
    }
    proposal.focus();
  }

  async function confirm(): Promise<void> {
    const ids = [...proposal.querySelectorAll<HTMLInputElement>('input:checked')].map(({ value }) => value);
    if (ids.length === 0) throw new Error('No bridge is checked.');
    await add(ids);
    byId('route-part').focus();
  }

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    inTurn(search);
  });
  proposal.addEventListener('click', ({ target }) => {
    const { id } = target as Element;
    if (id === 'confirm-proposal') inTurn(confirm);
    if (id !== 'discard-proposal') return;
    line.setLatLngs([]);
    proposal.replaceChildren();
    byId('field-file').focus();
  });
}
