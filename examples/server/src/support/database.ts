import { PGlite } from '@electric-sql/pglite'

/** With no folder, it lives in memory. */
export async function openDatabase(folder: string | undefined): Promise<PGlite> {
  const db = new PGlite(folder)
  await db.exec(`
    create table if not exists members (id serial primary key, email text unique not null);
    create table if not exists books (id serial primary key, title text not null);
    create table if not exists loans (
      book int primary key references books, member int not null references members, due timestamptz not null
    )`)
  return db
}
