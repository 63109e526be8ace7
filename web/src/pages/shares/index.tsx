export default function Area(): null {
  return null;
}
