/** French. */
import { addLocale } from '../i18n/add-locale.js';
import { plural } from '../i18n/plural.js';
import type { Strings } from '../i18n/string-tables.js';

const fileCount = plural('fr', { one: '# fichier', many: '# de fichiers', other: '# fichiers' });

const strings: Strings = {
  close: 'Fermer',
  clear: 'Effacer',
  loading: 'Chargement',
  showPassword: 'Afficher le mot de passe',
  hidePassword: 'Masquer le mot de passe',
  checking: 'Vérification…',
  checkOverdue: 'La vérification prend trop de temps. Veuillez réessayer.',
  chooseOneOrMore: 'Veuillez sélectionner au moins une option.',
  noOptions: 'Aucune option',
  minimum: 'Minimum',
  maximum: 'Maximum',
  remove: (label) => `Retirer ${label}`,
  ok: 'OK',
  cancel: 'Annuler',
  failed: 'Une erreur s’est produite.',
  busyOverdue:
    'L’opération prend beaucoup de temps. Si vous fermez maintenant, vos modifications risquent d’être perdues.',
  editedWhileSaving: 'Votre dernière modification n’a pas été enregistrée. Veuillez réessayer.',
  closesIn: plural('fr', {
    one: 'Fermeture dans # seconde',
    many: 'Fermeture dans # de secondes',
    other: 'Fermeture dans # secondes',
  }),
  maximize: 'Agrandir',
  restore: 'Restaurer',
  titleBar: 'Barre de titre',
  titleBarKeys: 'Les touches fléchées déplacent la fenêtre. Avec Maj, elles la redimensionnent.',

  showOptions: 'Afficher les options',
  optionsFailed: 'Impossible de charger les options.',
  optionCount: plural('fr', { one: '# option', many: '# d’options', other: '# options' }),
  chooseFromList: 'Veuillez choisir une option dans la liste.',
  addText: 'Veuillez appuyer sur Entrée pour ajouter ce texte.',

  increase: 'Augmenter',
  decrease: 'Diminuer',
  enterNumber: (example) => `Veuillez saisir un nombre, par exemple ${example}`,
  enterDate: (example) => `Veuillez saisir une date, par exemple ${example}`,
  enterDates: (example) =>
    `Veuillez saisir une date de début et une date de fin, par exemple ${example}`,
  enterTime: (example) => `Veuillez saisir une heure, par exemple ${example}`,
  severalCells: 'Ce texte provient de plusieurs cellules ou lignes.',
  twoReadings: (one, other) => `Cela peut signifier ${one} ou ${other}.`,
  otherUnit: (sign) => `Ce champ n’accepte pas ${sign}.`,
  unclearYear: 'L’année est absente ou ambiguë.',
  otherCalendar: 'L’année doit être celle du calendrier grégorien.',
  atLeast: (min) => `La valeur doit être supérieure ou égale à ${min}.`,
  atMost: (max) => `La valeur doit être inférieure ou égale à ${max}.`,
  notBefore: (min) => `Veuillez choisir au plus tôt ${min}.`,
  notAfter: (max) => `Veuillez choisir au plus tard ${max}.`,
  between: (min, max) => `Veuillez choisir une valeur comprise entre ${min} et ${max}.`,
  offStep: (...nearest) => `Veuillez saisir une valeur valide, par exemple ${nearest.join(' ou ')}`,
  unavailable: (date) => `La date du ${date} n’est pas disponible.`,

  chooseDate: 'Choisir une date',
  chooseDates: 'Choisir des dates',
  previousMonth: 'Mois précédent',
  nextMonth: 'Mois suivant',
  month: 'Mois',
  year: 'Année',
  chooseLastDate: (first) => `Date de début\u00a0: ${first}. Choisissez maintenant la date de fin.`,

  chooseFile: 'Choisissez un fichier',
  chooseFiles: 'Choisissez des fichiers',
  orDropFile: 'ou déposez-le ici',
  orDropFiles: 'ou déposez-les ici',
  fileCount,
  wrongFileType: (name, types) =>
    `Le fichier ${name} n’a pas été ajouté\u00a0: il doit être de type ${types}.`,
  fileTooLarge: (name, size) => `Le fichier ${name} n’a pas été ajouté\u00a0: il dépasse ${size}.`,
  tooManyFiles: (name, most) =>
    `Le fichier ${name} n’a pas été ajouté\u00a0: la limite est de ${fileCount(most)}.`,
  isFolder: (name) => `Impossible d’ajouter ${name}\u00a0: il s’agit d’un dossier.`,
  moreRejected: plural('fr', {
    one: '# autre fichier n’a pas été ajouté.',
    many: '# d’autres fichiers n’ont pas été ajoutés.',
    other: '# autres fichiers n’ont pas été ajoutés.',
  }),

  submit: 'Envoyer',
  problems: plural('fr', {
    one: 'Il y a # problème',
    many: 'Il y a # de problèmes',
    other: 'Il y a # problèmes',
  }),
  problem: (label, message) => `${label}\u00a0: ${message}`,
  inGroup: (label, group) => `${label} (${group})`,
  choose: 'Choisir…',
  invalid: 'Cette valeur n’est pas valide.',
  fieldFailed: (label) => `Impossible d’afficher le champ «\u00a0${label}\u00a0».`,
  unsafeUrl: 'Cette adresse n’est pas autorisée.',
};

addLocale('fr', strings);

export default strings;
