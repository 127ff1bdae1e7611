import { argTypesOf } from '../support/from-manifest.js';

import { pasted } from '../support/pasted.js';
import basic from './form/basic.html?raw';
import everyType from './form/every-type.html?raw';
import groupsAndRules from './form/groups-and-rules.html?raw';
import validation from './form/validation.html?raw';
import saving from './form/saving.html?raw';
import ownTypes from './form/own-types.html?raw';

export default {
  title: 'Application/Form',
  component: 'sash-form',
  argTypes: argTypesOf('sash-form'),
};

export const Basic = { ...pasted(basic), args: { submitlabel: 'Sign up' } };

export const EveryType = pasted(everyType);

/** The rules are plain data, so a server can send them. */
export const GroupsAndRules = pasted(groupsAndRules);

export const Validation = pasted(validation);

/** `waitUntil()` keeps the form busy, and shows what the server refuses. Submit it as it is. */
export const Saving = pasted(saving);

export const OwnTypes = pasted(ownTypes);
