import { createIntervalCounter } from '@solid-primitives/timer';
import { createRenderEffect } from 'solid-js';
import { offerRows } from './solid-rows.js';

offerRows({ '@solid-primitives/timer': createIntervalCounter }, (count, write) =>
  createRenderEffect(() => write(count())),
);
