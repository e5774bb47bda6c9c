import { localized } from '$lib/language.ts'

export const t = localized({
  en: {
    title: 'Statements',
    file: 'Statement file',
    account: 'Account',
    asInFile: 'As the file says',
    import: 'Import',
    acceptUnbalanced: 'Import even if the entries do not add up to the balances',
    seePayments: 'See the payments',
    imported: (imported: number, duplicates: number) => `${imported} imported, ${duplicates} duplicates.`,
  },
  cs: {
    title: 'Výpisy',
    file: 'Soubor s výpisem',
    account: 'Účet',
    asInFile: 'Podle souboru',
    import: 'Importovat',
    acceptUnbalanced: 'Importovat, i když pohyby nesouhlasí se zůstatky',
    seePayments: 'Zobrazit platby',
    imported: (imported, duplicates) => `Importováno: ${imported}, duplicit: ${duplicates}.`,
  },
})
