import { connection } from 'next/server';

export async function GET() {
  await connection();
  return Response.json(Date.now(), { headers: { 'Cache-Control': 'no-store' } });
}
