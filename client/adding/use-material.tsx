import type { ReactElement } from 'react';
import { MATERIALS, type Material } from '../../rules/materials.ts';
import { useSettings } from '../address.ts';
import { MATERIAL_CHOICES } from '../parts/kinds.ts';
import { Picker } from '../parts/Picker.tsx';

export function useMaterial(guessed: Material): [Material, ReactElement] {
  const [settings, change] = useSettings();
  const material = MATERIALS.find((one) => one === settings.material) ?? guessed;
  const onChange = (to: string): void => change({ material: to }, true);
  return [
    material,
    <Picker
      label="Kind of material"
      value={material}
      choices={MATERIAL_CHOICES}
      onChange={onChange}
    />,
  ];
}
