import { createFormat } from "../../src-shared/format.ts";
import { defaultSettings, type Settings } from "../../src-shared/model/settings.ts";

// No part of Intl gives a country's currency or paper.
const regionsByCurrency = {
  EUR: "AD AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MC ME MT NL PT SI SK SM",
  GBP: "GB GG IM JE",
  CHF: "CH LI",
  DKK: "DK FO GL",
};
/** Each of these starts with the code of its country. */
const nationalCurrencies =
  "AED ARS AUD BDT BHD BRL CAD CLP CNY COP CRC CZK DOP DZD EGP GHS GTQ HKD HUF IDR ILS INR ISK JOD JPY KES KRW KWD " +
  "LKR MAD MXN MYR NGN NOK NZD OMR PEN PHP PKR PLN QAR RON RSD RUB SAR SEK SGD THB TND TRY TWD UAH UYU VND ZAR";
const letterRegions = "BZ CA CL CO CR DO GT MX NI PA PH PR SV US VE";

/** The currency, paper and date style that are usual where a locale is. */
export function regionalDefaults(tag: string): Pick<Settings, "currency" | "paper" | "dateStyle"> {
  const { language, region = "US" } = new Intl.Locale(tag).maximize();
  const currency =
    Object.entries(regionsByCurrency).find(([, regions]) => regions.includes(region))?.[0] ??
    nationalCurrencies.split(" ").find((code) => code.startsWith(region));
  const { dateOrder } = createFormat({ ...defaultSettings, locale: tag });
  return {
    currency: currency ?? defaultSettings.currency,
    paper: letterRegions.includes(region) ? "Letter" : "A4",
    // Month names are English, so those who read another language start with digits.
    dateStyle: language === "en" ? "words" : dateOrder === "ymd" ? "iso" : "digits",
  };
}
