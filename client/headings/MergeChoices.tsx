// What a person can choose about any merge, wherever it is made.
import type { ReactElement } from 'react';
import type { ChangePreview } from '../../server/writer/answers.ts';
import { CollisionCounts, Collisions } from './Collisions.tsx';
import { Gains, type LeftOut } from './Gains.tsx';

export interface MergeOptions {
  mergeWorks: boolean | string[];
  leaveOut: LeftOut;
}

export const USUAL_OPTIONS: MergeOptions = { mergeWorks: true, leaveOut: 'doubtful' };

interface Props {
  preview: ChangePreview;
  options: MergeOptions;
  onChoose: (options: MergeOptions) => void;
}

export function MergeChoices({ preview, options, onChoose }: Props): ReactElement {
  return (
    <>
      <Collisions
        preview={preview}
        chosen={options.mergeWorks}
        onChoose={(mergeWorks) => onChoose({ ...options, mergeWorks })}
      />
      <CollisionCounts preview={preview} />
      <Gains
        preview={preview}
        leftOut={options.leaveOut}
        onChoose={(leaveOut) => onChoose({ ...options, leaveOut })}
      />
    </>
  );
}
