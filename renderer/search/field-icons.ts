import Aperture from '@lucide/svelte/icons/aperture';
import BookImage from '@lucide/svelte/icons/book-image';
import Calendar from '@lucide/svelte/icons/calendar';
import Camera from '@lucide/svelte/icons/camera';
import Flag from '@lucide/svelte/icons/flag';
import Folder from '@lucide/svelte/icons/folder';
import ListFilter from '@lucide/svelte/icons/list-filter';
import MapPin from '@lucide/svelte/icons/map-pin';
import Search from '@lucide/svelte/icons/search';
import Star from '@lucide/svelte/icons/star';
import Tag from '@lucide/svelte/icons/tag';
import User from '@lucide/svelte/icons/user';
import type { Condition } from '../../shared/query/syntax.ts';
import type { Icon } from '../ui/icon.ts';

const icons: Partial<Record<Condition['field'], Icon>> = {
  text: Search,
  keyword: Tag,
  person: User,
  place: MapPin,
  near: MapPin,
  area: MapPin,
  folder: Folder,
  album: BookImage,
  date: Calendar,
  rating: Star,
  flag: Flag,
  camera: Camera,
  lens: Aperture,
};

export function iconOf(field: Condition['field'] | undefined): Icon {
  return (field && icons[field]) ?? ListFilter;
}
