'use client';
import { fromPlainDeep } from 'absentia';
import { Profile } from '../profile';

/** Converts its children too, which the recipe does not. */
export function WholeProfile(props) {
  return <Profile {...fromPlainDeep(props)} user={props.user} />;
}
