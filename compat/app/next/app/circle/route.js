import { summary } from './settings.js';

export const GET = () => new Response(summary);
