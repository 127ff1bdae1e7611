/** Portuguese. Where Brazil and Portugal share no word, as for "file", it has that of Brazil. */
import { addLocale } from '../i18n/add-locale.js';
import { plural } from '../i18n/plural.js';
import type { Strings } from '../i18n/string-tables.js';

const fileCount = plural('pt', { one: '# arquivo', many: '# de arquivos', other: '# arquivos' });

const strings: Strings = {
  close: 'Fechar',
  clear: 'Limpar',
  loading: 'Carregando',
  showPassword: 'Mostrar senha',
  hidePassword: 'Ocultar senha',
  checking: 'Verificando…',
  checkOverdue: 'A verificação está demorando demais. Tente novamente.',
  chooseOneOrMore: 'Selecione pelo menos uma opção.',
  noOptions: 'Nenhuma opção',
  minimum: 'Mínimo',
  maximum: 'Máximo',
  remove: (label) => `Remover ${label}`,
  ok: 'OK',
  cancel: 'Cancelar',
  failed: 'Ocorreu um erro.',
  busyOverdue: 'Isto está demorando muito. Se fechar agora, as alterações podem ser perdidas.',
  editedWhileSaving: 'A última alteração não foi salva. Tente novamente.',
  closesIn: plural('pt', {
    one: 'Fecha em # segundo',
    many: 'Fecha em # de segundos',
    other: 'Fecha em # segundos',
  }),
  maximize: 'Maximizar',
  restore: 'Restaurar',
  titleBar: 'Barra de título',
  titleBarKeys: 'As teclas de seta movem a janela. Com Shift, alteram o seu tamanho.',

  showOptions: 'Mostrar opções',
  optionsFailed: 'Não foi possível carregar as opções.',
  optionCount: plural('pt', { one: '# opção', many: '# de opções', other: '# opções' }),
  chooseFromList: 'Escolha uma opção da lista.',
  addText: 'Pressione Enter para adicionar este texto.',

  increase: 'Aumentar',
  decrease: 'Diminuir',
  enterNumber: (example) => `Insira um número, por exemplo, ${example}`,
  enterDate: (example) => `Insira uma data, por exemplo, ${example}`,
  enterDates: (example) => `Insira uma data inicial e uma data final, por exemplo, ${example}`,
  enterTime: (example) => `Insira uma hora, por exemplo, ${example}`,
  severalCells: 'Este texto vem de várias células ou linhas.',
  twoReadings: (one, other) => `Isto pode significar ${one} ou ${other}.`,
  otherUnit: (sign) => `Este campo não aceita ${sign}.`,
  unclearYear: 'O ano está ausente ou não está claro.',
  otherCalendar: 'O ano deve ser do calendário gregoriano.',
  atLeast: (min) => `O valor deve ser maior ou igual a ${min}.`,
  atMost: (max) => `O valor deve ser menor ou igual a ${max}.`,
  notBefore: (min) => `Escolha ${min} ou um valor posterior.`,
  notAfter: (max) => `Escolha ${max} ou um valor anterior.`,
  between: (min, max) => `Escolha um valor entre ${min} e ${max}.`,
  offStep: (...nearest) => `Insira um valor válido, por exemplo, ${nearest.join(' ou ')}`,
  unavailable: (date) => `A data ${date} não está disponível.`,

  chooseDate: 'Escolher uma data',
  chooseDates: 'Escolher datas',
  previousMonth: 'Mês anterior',
  nextMonth: 'Mês seguinte',
  month: 'Mês',
  year: 'Ano',
  chooseLastDate: (first) => `Data inicial: ${first}. Agora escolha a data final.`,

  chooseFile: 'Escolha um arquivo',
  chooseFiles: 'Escolha arquivos',
  orDropFile: 'ou solte-o aqui',
  orDropFiles: 'ou solte-os aqui',
  fileCount,
  wrongFileType: (name, types) => `Não foi possível adicionar ${name}: o tipo deve ser ${types}.`,
  fileTooLarge: (name, size) => `Não foi possível adicionar ${name}: o tamanho excede ${size}.`,
  tooManyFiles: (name, most) =>
    `Não foi possível adicionar ${name}: o limite é de ${fileCount(most)}.`,
  isFolder: (name) => `Não foi possível adicionar ${name}: é uma pasta.`,
  moreRejected: plural('pt', {
    one: 'Mais # arquivo não foi adicionado.',
    many: 'Mais # de arquivos não foram adicionados.',
    other: 'Outros # arquivos não foram adicionados.',
  }),

  submit: 'Enviar',
  problems: plural('pt', {
    one: 'Há # problema',
    many: 'Há # de problemas',
    other: 'Há # problemas',
  }),
  problem: (label, message) => `${label}: ${message}`,
  inGroup: (label, group) => `${label} (${group})`,
  choose: 'Escolha…',
  invalid: 'Este valor não é válido.',
  fieldFailed: (label) => `Não é possível mostrar o campo “${label}”.`,
  unsafeUrl: 'Este endereço não é permitido.',
};

addLocale('pt', strings);

export default strings;
