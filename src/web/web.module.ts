import { Module } from '@nestjs/common';
import { HomeController } from './home/home.controller';
import { PagesModule } from './pages/pages.module';

@Module({ imports: [PagesModule], controllers: [HomeController] })
export class WebModule {}
