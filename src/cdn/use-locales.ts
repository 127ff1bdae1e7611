/** A locale script has no imports and only stores its table, so each build has to look for it. */
import { startTranslating } from '../i18n/translator.js';

startTranslating();
