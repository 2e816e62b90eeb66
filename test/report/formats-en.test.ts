import { test } from 'vitest';
import { STUDIES } from '../helpers.ts';
import { expectSameNumbers } from './same-numbers.ts';

test.each(STUDIES)('%s has the same numbers in every format', (name) => expectSameNumbers(name, 'en'));
