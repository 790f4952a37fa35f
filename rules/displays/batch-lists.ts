/** The lists on a batch's page, with what one member of each is called and what many are. */
export const BATCH_LISTS = {
  'works-made': ['work made', 'works made'],
  'works-joined': ['work joined', 'works joined'],
  'editions-made': ['edition made', 'editions made'],
  'editions-joined': ['edition joined', 'editions joined'],
  'copies-made': ['copy made', 'copies made'],
  'names-made': ['name made', 'names made'],
  'names-joined': ['name joined', 'names joined'],
  'subjects-made': ['subject made', 'subjects made'],
  changed: ['description changed', 'descriptions changed'],
  deleted: ['description deleted', 'descriptions deleted'],
} as const;

export type BatchList = keyof typeof BATCH_LISTS;
export const BATCH_LIST_NAMES = Object.keys(BATCH_LISTS) as BatchList[];
