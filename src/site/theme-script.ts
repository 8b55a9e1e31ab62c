/** Runs inline before the first paint, so that neither the theme nor the controls that need script flash in. */
export const THEME_SCRIPT =
  'const d=document.documentElement.dataset;d.js="";try{const t=localStorage.getItem("theme");if(t)d.theme=t}catch{}';
