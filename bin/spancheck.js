#!/usr/bin/env node
'use strict';
void require('../dist/cli/main').main(process.argv);
