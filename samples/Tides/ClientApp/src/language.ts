export type Language = 'en' | 'fr';

/** @overridable */
export const language: Language = navigator.language.startsWith('fr') ? 'fr' : 'en';

const translations = {
  en: { today: "Today's tides", high: 'High at', low: 'Low at' },
  fr: { today: 'Marées du jour', high: 'Pleine mer à', low: 'Basse mer à' },
};

export const words = translations[language];
