/** The version that all the packages are released under. A test holds it to their manifests. */
export const VERSION = '0.2.0';
