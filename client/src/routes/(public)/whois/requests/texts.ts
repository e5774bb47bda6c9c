import { speaking } from '../../wording.ts'

/** An operator replaces any of these in `branding.texts`, as `page.request.<key>`. */
export const t = speaking('page.request', {
  index: ['Requests to the registry', 'Veřejné žádosti'],
  indexHelp: [
    'Ask your registrar first, which is usually quicker. If they will not help, you can ask us.',
    'Obraťte se nejprve na svého registrátora, bývá to rychlejší. Pokud vám nepomůže, můžete požádat nás.',
  ],
  yours: ['Is this record yours?', 'Je tento záznam váš?'],

  password: ['Send the transfer password', 'Zaslat heslo pro změnu registrátora'],
  'password.help': [
    'You need it to move to another registrar. It works once, within 14 days.',
    'Potřebujete je k přechodu k jinému registrátorovi. Lze je použít jednou, a to do 14 dnů.',
  ],
  'personal-data': ['Send my personal data', 'Zaslat mé osobní údaje'],
  'personal-data.help': [
    'We e-mail you everything that we store about your contact.',
    'Pošleme vám e-mailem vše, co o vašem kontaktu vedeme.',
  ],
  lock: ['Lock a record', 'Zablokovat záznam'],
  'lock.help': [
    'Protects it against a transfer, or against all changes, until you ask us to unlock it.',
    'Ochrání jej před změnou registrátora, nebo před všemi změnami, dokud nás nepožádáte o odblokování.',
  ],
  unlock: ['Unlock a record', 'Odblokovat záznam'],
  'unlock.help': [
    'Lifts a lock that the registry has set on request.',
    'Zruší blokaci, kterou registr nastavil na žádost.',
  ],

  SEND_PASSWORD: ['Send the transfer password', 'Zaslání hesla pro změnu registrátora'],
  PERSONAL_INFO: ['Send the personal data', 'Zaslání osobních údajů'],
  BLOCK_TRANSFER: ['Lock against transfer', 'Zablokování změny registrátora'],
  BLOCK_CHANGES: ['Lock against all changes', 'Zablokování všech změn'],
  UNBLOCK_TRANSFER: ['Lift the lock against transfer', 'Odblokování změny registrátora'],
  UNBLOCK_CHANGES: ['Lift the lock against all changes', 'Odblokování všech změn'],
  'BLOCK_TRANSFER.help': [
    'Nobody can move it to another registrar.',
    'Záznam nepůjde převést k jinému registrátorovi.',
  ],
  'BLOCK_CHANGES.help': [
    'Nobody can move, change or delete it.',
    'Záznam nepůjde převést, změnit ani zrušit.',
  ],
  'UNBLOCK_TRANSFER.help': [
    'For a record that can be changed, but not moved.',
    'Pro záznam, který lze měnit, ale ne převést.',
  ],
  'UNBLOCK_CHANGES.help': [
    'For a record that cannot be moved, changed or deleted.',
    'Pro záznam, který nelze převést, změnit ani zrušit.',
  ],

  EMAIL_IN_REGISTRY: ['E-mail address in the registry', 'E-mailová adresa v registru'],
  SIGNED_EMAIL: ['Signed e-mail', 'Podepsaný e-mail'],
  NOTARIZED_LETTER: ['Notarised letter', 'Úředně ověřený dopis'],
  'EMAIL_IN_REGISTRY.help': [
    'The quickest way: we answer at once, to the address that we have for the record.',
    'Nejrychlejší způsob: odpovíme ihned na adresu, kterou u záznamu vedeme.',
  ],
  'SIGNED_EMAIL.help': [
    'You send us a prepared e-mail with your qualified electronic signature.',
    'Pošlete nám připravený e-mail s kvalifikovaným elektronickým podpisem.',
  ],
  'NOTARIZED_LETTER.help': [
    'You print a prepared letter, sign it before a notary, and post it to us.',
    'Vytisknete připravený dopis, necháte úředně ověřit podpis a pošlete nám jej poštou.',
  ],

  objectType: ['Type of record', 'Typ záznamu'],
  domainName: ['Domain name', 'Doménové jméno'],
  handle: ['Handle', 'Identifikátor'],
  contactHandle: ['Handle of the contact', 'Identifikátor kontaktu'],
  handleHelp: [
    'To find it, look up a domain that uses the record.',
    'Zjistíte jej vyhledáním domény, která záznam používá.',
  ],
  scope: ['Kind of lock', 'Druh blokace'],
  confirmation: ['Confirmation', 'Způsob potvrzení'],
  replyEmail: ['E-mail for the answer', 'E-mail pro odpověď'],
  replyEmailHelp: [
    'It becomes part of what you sign. We send the answer only there.',
    'Bude součástí toho, co podepíšete. Odpověď pošleme jen na něj.',
  ],
  optionalReplyEmail: ['E-mail for the answer (optional)', 'E-mail pro odpověď (nepovinný)'],
  optionalReplyEmailHelp: [
    'We tell the holder of our decision in any case, and this address too if you give one.',
    'Držiteli rozhodnutí oznámíme vždy. Vyplníte-li adresu, napíšeme i na ni.',
  ],
  submit: ['Send the request', 'Odeslat žádost'],

  'refusal.INVALID_HANDLE': [
    'That is neither a domain name nor a handle. Check it for typing mistakes and spaces.',
    'To není doménové jméno ani identifikátor. Zkontrolujte, zda v zadání není překlep nebo mezera.',
  ],
  'refusal.UNMANAGED_ZONE': [
    'This domain is in none of our zones. Check its ending, or ask the registry that manages it.',
    'Tato doména nepatří do žádné z našich zón. Zkontrolujte koncovku, nebo se obraťte na registr, který ji spravuje.',
  ],
  'refusal.TOO_MANY_LABELS': [
    'That is a subdomain, and the registry keeps none. Enter the domain itself, without the parts in front of it.',
    'To je subdoména a ty registr nevede. Zadejte samotnou doménu bez částí před ní.',
  ],
  'refusal.OBJECT_NOT_FOUND': [
    'We have no record of this type under that name. Check the spelling, or look the record up first.',
    'Záznam tohoto typu pod takovým označením nevedeme. Zkontrolujte zadání, nebo si záznam nejprve vyhledejte.',
  ],
  'refusal.TRANSFER_PROHIBITED': [
    'The transfer of this record is prohibited, so we cannot send a password. Have it unlocked first, by us or by the registrar that locked it.',
    'U tohoto záznamu je změna registrátora zakázána, proto heslo nemůžeme poslat. Nejprve požádejte o odblokování nás, nebo registrátora, který jej zablokoval.',
  ],
  'refusal.NO_ADDRESS': [
    'We have no e-mail address for this record. Choose a signed e-mail or a letter.',
    'U tohoto záznamu nevedeme žádnou e-mailovou adresu. Zvolte podepsaný e-mail nebo dopis.',
  ],
  'refusal.SERVER_BLOCKED': [
    'This record is blocked by a decision of the registry, which a request cannot change. Contact us to learn more.',
    'Tento záznam je blokován rozhodnutím registru, které žádostí změnit nelze. Pro podrobnosti nás kontaktujte.',
  ],
  'refusal.ALREADY_BLOCKED': [
    'This record has that protection already, so you need not ask for it.',
    'Tento záznam už takto chráněn je, žádat tedy nemusíte.',
  ],
  'refusal.NOT_BLOCKED': [
    'The registry has not locked this record. If your registrar has, ask them to unlock it.',
    'Registr tento záznam nezablokoval. Pokud to udělal váš registrátor, požádejte o odblokování jeho.',
  ],
  'refusal.BLOCKED_DIFFERENTLY': [
    'This record has the other kind of lock. Choose that one.',
    'Tento záznam má jiný druh blokace. Zvolte druhou možnost.',
  ],
  'refusal.TOO_MANY_REQUESTS': [
    'There have been too many requests for this record today. Look for an earlier answer in your mailbox, or try again tomorrow.',
    'K tomuto záznamu dnes přišlo příliš mnoho žádostí. Podívejte se, zda už nemáte odpověď ve schránce, nebo to zkuste zítra.',
  ],
  'refusal.busyNetwork': [
    'Too many requests have come from your network. Try again in an hour.',
    'Z vaší sítě přišlo příliš mnoho žádostí. Zkuste to znovu za hodinu.',
  ],
  'refusal.RATE_LIMITED': [
    'Too many lookups have come from your network. Wait a minute, and send the request again.',
    'Z vaší sítě přišlo příliš mnoho dotazů. Počkejte minutu a odešlete žádost znovu.',
  ],
  'refusal.BUSY': [
    'This record is being updated. Try again in a few minutes.',
    'Tento záznam se právě aktualizuje. Zkuste to znovu za několik minut.',
  ],
  'refusal.INVALID.objectType': [
    'Only a contact has personal data. Enter the handle of a contact.',
    'Osobní údaje má jen kontakt. Zadejte identifikátor kontaktu.',
  ],
  'refusal.INVALID.confirmationMethod': [
    'This request cannot be confirmed that way. Choose a signed e-mail or a letter.',
    'Tuto žádost takto potvrdit nelze. Zvolte podepsaný e-mail nebo dopis.',
  ],
  'refusal.INVALID.replyEmail': [
    'We need one whole e-mail address to answer to, such as name@example.org.',
    'Pro odpověď potřebujeme jednu úplnou e-mailovou adresu, například jmeno@example.org.',
  ],
  'refusal.other': [
    'The request did not go through. Check your connection, and send it again.',
    'Žádost se nepodařilo odeslat. Zkontrolujte připojení a zkuste to znovu.',
  ],

  numbered: ['Request {id}', 'Žádost č. {id}'],
  details: ['Details of the request', 'Údaje žádosti'],
  number: ['Request number', 'Číslo žádosti'],
  action: ['Request', 'Žádost'],
  date: ['Date', 'Datum'],
  reason: ['Reason: {reason}', 'Důvod: {reason}'],
  OPEN: ['Waiting for your confirmation', 'Čeká na vaše potvrzení'],
  ACCEPTED: ['Accepted', 'Přijata'],
  REJECTED: ['Rejected', 'Zamítnuta'],
  EXPIRED: ['Expired', 'Propadla'],
  'OPEN.help': [
    'Nothing happens until your confirmation reaches us and our staff have checked it. If you have sent it already, you need do no more.',
    'Žádost vyřídíme, až k nám potvrzení dorazí a zkontrolujeme je. Pokud jste je už odeslali, nic dalšího dělat nemusíte.',
  ],
  'ACCEPTED.help': ['We have carried the request out.', 'Žádost jsme vyřídili.'],
  'REJECTED.help': [
    'Nothing has changed. You can make a new request.',
    'Nic se nezměnilo. Můžete podat novou žádost.',
  ],
  'EXPIRED.help': [
    'It was not confirmed in time. You can make a new request.',
    'Nebyla včas potvrzena. Můžete podat novou žádost.',
  ],

  checkMail: ['Check your mailbox', 'Podívejte se do schránky'],
  'sent.DOMAIN': [
    'We are sending the answer to the addresses that we have for the holder and the administrative contacts.',
    'Odpověď posíláme na adresy, které vedeme u držitele a administrativních kontaktů.',
  ],
  'sent.CONTACT': [
    'We are sending the answer to the address that we have for the contact.',
    'Odpověď posíláme na adresu, kterou u kontaktu vedeme.',
  ],
  'sent.set': [
    'We are sending the answer to the addresses that we have for the technical contacts.',
    'Odpověď posíláme na adresy, které vedeme u technických kontaktů.',
  ],
  sentHelp: [
    'If nothing arrives within an hour, look in your spam folder. If you no longer read that mailbox, ask again with a signed e-mail or a letter.',
    'Pokud do hodiny nic nepřijde, podívejte se do nevyžádané pošty. Nemáte-li už ke schránce přístup, požádejte znovu podepsaným e-mailem nebo dopisem.',
  ],

  sendEmail: ['Send us this e-mail', 'Pošlete nám tento e-mail'],
  sendEmailHelp: [
    'Leave the subject and text as they are, and sign the e-mail with your qualified electronic signature. It must reach us by {expires}.',
    'Předmět ani text neměňte a e-mail podepište kvalifikovaným elektronickým podpisem. Musí k nám dorazit do {expires}.',
  ],
  to: ['Address', 'Adresa'],
  subject: ['Subject', 'Předmět'],
  text: ['Text', 'Text'],
  openEmail: ['Open in your e-mail program', 'Otevřít v poštovním programu'],

  sendLetter: ['Send us this letter', 'Pošlete nám tento dopis'],
  sendLetterHelp: [
    'Print the letter, and sign it before a notary. It must reach us by {expires}.',
    'Dopis vytiskněte a podpis na něm nechte úředně ověřit. Musí k nám dorazit do {expires}.',
  ],
  downloadLetter: ['Download the letter (PDF)', 'Stáhnout dopis (PDF)'],
  postTo: ['Post it to', 'Pošlete jej na adresu'],

  keepLink: ['Keep the link to this page', 'Odkaz na tuto stránku si uschovejte'],
  keepLinkHelp: [
    'It is the only way back to this request, and works until {expires}. Anyone who has it can see this page.',
    'Jinak se k žádosti nevrátíte. Platí do {expires} a stránku uvidí každý, kdo jej má.',
  ],
  link: ['Link', 'Odkaz'],

  gone: ['This link is no longer valid', 'Tento odkaz už neplatí'],
  goneHelp: [
    'It has expired, or was not copied whole. If you still need something from us, make a new request.',
    'Jeho platnost vypršela, nebo nebyl zkopírován celý. Pokud od nás stále něco potřebujete, podejte novou žádost.',
  ],
  newRequest: ['Make a new request', 'Podat novou žádost'],
})
