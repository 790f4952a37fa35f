import { useMutation, useQueryClient, type UseMutationResult } from '@tanstack/react-query';
import { useState } from 'react';
import type { ImportAnswer, Imports } from '../../server/http/uploads/answers.ts';
import type { Problem } from '../../server/http/context/answers.ts';
import { readAgain, ApiError, send, withParameters } from '../api.ts';

export function size(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log10(bytes || 1) / 3));
  const number = (bytes / 1000 ** power).toLocaleString('en', { maximumFractionDigits: 1 });
  return `${number} ${['bytes', 'kB', 'MB', 'GB'][power]}`;
}

/** `fetch` cannot tell how much has been sent. */
function sendFile(id: string, file: File, onSent: (bytes: number) => void): Promise<void> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    const lost = (): void =>
      reject(new Error(`${file.name} could not be sent. Check your connection, and try again.`));
    request.open('POST', withParameters(`/api/imports/${id}/files`, { name: file.name }));
    request.setRequestHeader('Content-Type', 'application/octet-stream');
    request.responseType = 'json';
    request.upload.onprogress = ({ loaded }) => onSent(loaded);
    request.onerror = lost;
    request.onload = () => {
      if (request.status < 300) resolve();
      else if (request.response) reject(new ApiError(request.response as Problem));
      else lost();
    };
    request.send(file);
  });
}

interface Chosen {
  files: File[];
  source: string | undefined;
  delete: boolean;
}

/** Makes an import of some files, starts its preview, and gives its id. */
export function useUpload(
  limits: Imports['limits'],
): [UseMutationResult<string, Error, Chosen>, { done: number; total: number }] {
  const client = useQueryClient();
  const [progress, setProgress] = useState({ done: 0, total: 0 });

  async function upload({ files, ...settings }: Chosen): Promise<string> {
    const total = files.reduce((sum, file) => sum + file.size, 0);
    if (total > limits.bytes) {
      const most = `an import can upload ${size(limits.bytes)}`;
      throw new Error(`That is ${size(total)}, and ${most}. Gzip it, or import it by command.`);
    }
    const { id } = await send<ImportAnswer>('POST', '/imports', settings);
    let before = 0;
    try {
      for (const file of files) {
        await sendFile(id, file, (bytes) => setProgress({ done: before + bytes, total }));
        before += file.size;
      }
    } catch (error) {
      await send('DELETE', `/imports/${id}`).catch(() => undefined);
      throw error;
    }
    // If another preview is running, the import's own page offers to start this one.
    await send('POST', `/imports/${id}/preview`).catch(() => undefined);
    return id;
  }

  const onSettled = (): void => void readAgain(client);
  return [useMutation({ mutationFn: upload, onSettled }), progress];
}
