/** The error conditions of OAI-PMH 2.0, section 3.6. Every record comes in every format. */
export type Code =
  | 'badArgument'
  | 'badResumptionToken'
  | 'badVerb'
  | 'cannotDisseminateFormat'
  | 'idDoesNotExist'
  | 'noRecordsMatch'
  | 'noSetHierarchy';

export class OaiFault extends Error {
  constructor(
    readonly code: Code,
    message: string,
  ) {
    super(message);
  }
}
