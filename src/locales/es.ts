/** Spanish. */
import { addLocale } from '../i18n/add-locale.js';
import { plural } from '../i18n/plural.js';
import type { Strings } from '../i18n/string-tables.js';

const fileCount = plural('es', { one: '# archivo', many: '# de archivos', other: '# archivos' });

const strings: Strings = {
  close: 'Cerrar',
  clear: 'Borrar',
  loading: 'Cargando',
  showPassword: 'Mostrar contraseña',
  hidePassword: 'Ocultar contraseña',
  checking: 'Comprobando…',
  checkOverdue: 'La comprobación está tardando demasiado. Vuelve a intentarlo.',
  chooseOneOrMore: 'Selecciona al menos una opción.',
  noOptions: 'No hay opciones',
  minimum: 'Mínimo',
  maximum: 'Máximo',
  remove: (label) => `Quitar ${label}`,
  ok: 'Aceptar',
  cancel: 'Cancelar',
  failed: 'Se ha producido un error.',
  busyOverdue: 'Esto está tardando mucho. Si cierras ahora, es posible que se pierdan los cambios.',
  editedWhileSaving: 'El último cambio no se ha guardado. Vuelve a intentarlo.',
  closesIn: plural('es', {
    one: 'Se cerrará en # segundo',
    many: 'Se cerrará en # de segundos',
    other: 'Se cerrará en # segundos',
  }),
  maximize: 'Maximizar',
  restore: 'Restaurar',
  titleBar: 'Barra de título',
  titleBarKeys: 'Las teclas de flecha mueven la ventana. Con Mayús, cambian su tamaño.',

  showOptions: 'Mostrar opciones',
  optionsFailed: 'No se han podido cargar las opciones.',
  optionCount: plural('es', { one: '# opción', many: '# de opciones', other: '# opciones' }),
  chooseFromList: 'Elige una opción de la lista.',
  addText: 'Presiona Intro para añadir este texto.',

  increase: 'Aumentar',
  decrease: 'Disminuir',
  enterNumber: (example) => `Introduce un número, por ejemplo, ${example}`,
  enterDate: (example) => `Introduce una fecha, por ejemplo, ${example}`,
  enterDates: (example) => `Introduce una fecha de inicio y una de fin, por ejemplo, ${example}`,
  enterTime: (example) => `Introduce una hora, por ejemplo, ${example}`,
  severalCells: 'Este texto procede de varias celdas o líneas.',
  twoReadings: (one, other) => `Puede significar ${one} o ${other}.`,
  otherUnit: (sign) => `Este campo no admite ${sign}.`,
  unclearYear: 'Falta el año o no está claro.',
  otherCalendar: 'El año debe ser del calendario gregoriano.',
  atLeast: (min) => `El valor debe ser mayor o igual que ${min}.`,
  atMost: (max) => `El valor debe ser menor o igual que ${max}.`,
  notBefore: (min) => `Elige ${min} o un valor posterior.`,
  notAfter: (max) => `Elige ${max} o un valor anterior.`,
  between: (min, max) => `Elige un valor entre ${min} y ${max}.`,
  offStep: (...nearest) => `Introduce un valor válido, por ejemplo, ${nearest.join(' o ')}`,
  unavailable: (date) => `La fecha ${date} no está disponible.`,

  chooseDate: 'Elegir una fecha',
  chooseDates: 'Elegir fechas',
  previousMonth: 'Mes anterior',
  nextMonth: 'Mes siguiente',
  month: 'Mes',
  year: 'Año',
  chooseLastDate: (first) => `Fecha de inicio: ${first}. Ahora elige la fecha de fin.`,

  chooseFile: 'Elige un archivo',
  chooseFiles: 'Elige archivos',
  orDropFile: 'o arrástralo aquí',
  orDropFiles: 'o arrástralos aquí',
  fileCount,
  wrongFileType: (name, types) => `No se ha añadido ${name}: debe ser de tipo ${types}.`,
  fileTooLarge: (name, size) => `No se ha añadido ${name}: ocupa más de ${size}.`,
  tooManyFiles: (name, most) => `No se ha añadido ${name}: el límite es de ${fileCount(most)}.`,
  isFolder: (name) => `No se ha añadido ${name}: es una carpeta.`,
  moreRejected: plural('es', {
    one: 'Hay # archivo más que no se ha añadido.',
    many: 'Hay # de archivos más que no se han añadido.',
    other: 'Hay # archivos más que no se han añadido.',
  }),

  submit: 'Enviar',
  problems: plural('es', {
    one: 'Hay un problema',
    many: 'Hay # de problemas',
    other: 'Hay # problemas',
  }),
  problem: (label, message) => `${label}: ${message}`,
  inGroup: (label, group) => `${label} (${group})`,
  choose: 'Elige…',
  invalid: 'Este valor no es válido.',
  fieldFailed: (label) => `No se puede mostrar el campo «${label}».`,
  unsafeUrl: 'Esta dirección no está permitida.',
};

addLocale('es', strings);

export default strings;
