import { connection } from 'next/server';

/** Stands in for a database: a number that falls each second. */
export async function GET() {
  await connection();
  return Response.json(1000 - (Math.floor(Date.now() / 1000) % 1000));
}
