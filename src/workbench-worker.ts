// The worker of the workbench's page.
import { serveWorkbench } from '@wellposed/workbench';
import * as zod from 'zod';
import { builtIns } from './catalogue.js';
import * as plugin from './plugin.js';

serveWorkbench(builtIns, { 'wellposed/plugin': plugin, zod });
