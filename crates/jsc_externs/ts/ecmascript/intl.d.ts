// The internationalization API.

declare namespace Intl {
  type UnicodeBCP47LocaleIdentifier = string;
  type BCP47LanguageTag = string;
  type LocalesArgument = string | Locale | readonly (string | Locale)[] | undefined;

  interface Locale extends LocaleOptions {
    baseName: string;
    language: string;
    maximize(): Locale;
    minimize(): Locale;
    toString(): string;
  }
  type LocaleHourCycleKey = "h11" | "h12" | "h23" | "h24";
  type LocaleCollationCaseFirst = "upper" | "lower" | "false";
  interface LocaleOptions {
    baseName?: string;
    calendar?: string;
    caseFirst?: LocaleCollationCaseFirst;
    collation?: string;
    hourCycle?: LocaleHourCycleKey;
    language?: string;
    numberingSystem?: string;
    numeric?: boolean;
    region?: string;
    script?: string;
  }

  var Collator: CollatorConstructor;
  interface CollatorConstructor {
    new (locales?: LocalesArgument, options?: CollatorOptions): Collator;
    (locales?: LocalesArgument, options?: CollatorOptions): Collator;
    readonly prototype: Collator;
    supportedLocalesOf(locales: LocalesArgument, options?: CollatorOptions): string[];
  }
  interface Collator {
    compare(a: string, b: string): number;
    resolvedOptions(): ResolvedCollatorOptions;
  }
  interface CollatorOptions {
    caseFirst?: LocaleCollationCaseFirst | undefined;
    collation?: string | undefined;
    ignorePunctuation?: boolean | undefined;
    localeMatcher?: "lookup" | "best fit" | undefined;
    numeric?: boolean | undefined;
    sensitivity?: "base" | "accent" | "case" | "variant" | undefined;
    usage?: "sort" | "search" | undefined;
  }
  interface ResolvedCollatorOptions {
    caseFirst: string;
    collation: string;
    ignorePunctuation: boolean;
    locale: string;
    numeric: boolean;
    sensitivity: string;
    usage: string;
  }

  var NumberFormat: NumberFormatConstructor;
  interface NumberFormatConstructor {
    new (locales?: LocalesArgument, options?: NumberFormatOptions): NumberFormat;
    (locales?: LocalesArgument, options?: NumberFormatOptions): NumberFormat;
    readonly prototype: NumberFormat;
    supportedLocalesOf(locales: LocalesArgument, options?: NumberFormatOptions): string[];
  }
  interface NumberFormat {
    format(value: number | bigint): string;
    resolvedOptions(): ResolvedNumberFormatOptions;
    // ES2018
    formatToParts(value?: number | bigint): NumberFormatPart[];
    // ES2023
    format(value: number | bigint | StringNumericLiteral): string;
    formatRange(start: number | bigint | StringNumericLiteral, end: number | bigint | StringNumericLiteral): string;
    formatRangeToParts(start: number | bigint | StringNumericLiteral, end: number | bigint | StringNumericLiteral): NumberRangeFormatPart[];
    formatToParts(value: number | bigint | StringNumericLiteral): NumberFormatPart[];
  }
  type StringNumericLiteral = `${number}` | "Infinity" | "-Infinity" | "+Infinity";
  interface NumberFormatOptionsStyleRegistry {
    decimal: never;
    percent: never;
    currency: never;
    // ES2020
    unit: never;
  }
  type NumberFormatOptionsStyle = keyof NumberFormatOptionsStyleRegistry;
  interface NumberFormatOptionsCurrencyDisplayRegistry {
    code: never;
    symbol: never;
    name: never;
    // ES2020
    narrowSymbol: never;
  }
  type NumberFormatOptionsCurrencyDisplay = keyof NumberFormatOptionsCurrencyDisplayRegistry;
  interface NumberFormatOptionsSignDisplayRegistry {
    auto: never;
    never: never;
    always: never;
    exceptZero: never;
    // ES2023
    negative: never;
  }
  type NumberFormatOptionsSignDisplay = keyof NumberFormatOptionsSignDisplayRegistry;
  type NumberFormatOptionsUseGrouping = boolean | "min2" | "auto" | "always" | "true" | "false";
  type ResolvedNumberFormatOptionsUseGrouping = false | "min2" | "auto" | "always";
  interface NumberFormatOptions {
    currency?: string | undefined;
    currencyDisplay?: NumberFormatOptionsCurrencyDisplay | undefined;
    localeMatcher?: "lookup" | "best fit" | undefined;
    style?: NumberFormatOptionsStyle | undefined;
    useGrouping?: NumberFormatOptionsUseGrouping | undefined;
    minimumIntegerDigits?: number | undefined;
    minimumFractionDigits?: number | undefined;
    maximumFractionDigits?: number | undefined;
    minimumSignificantDigits?: number | undefined;
    maximumSignificantDigits?: number | undefined;
    // ES2020
    compactDisplay?: "short" | "long" | undefined;
    currencySign?: "standard" | "accounting" | undefined;
    notation?: "standard" | "scientific" | "engineering" | "compact" | undefined;
    numberingSystem?: string | undefined;
    signDisplay?: NumberFormatOptionsSignDisplay | undefined;
    unit?: string | undefined;
    unitDisplay?: "long" | "short" | "narrow" | undefined;
    // ES2023
    roundingIncrement?: 1 | 2 | 5 | 10 | 20 | 25 | 50 | 100 | 200 | 250 | 500 | 1000 | 2000 | 2500 | 5000 | undefined;
    roundingMode?: "ceil" | "floor" | "expand" | "trunc" | "halfCeil" | "halfFloor" | "halfExpand" | "halfTrunc" | "halfEven" | undefined;
    roundingPriority?: "auto" | "morePrecision" | "lessPrecision" | undefined;
    trailingZeroDisplay?: "auto" | "stripIfInteger" | undefined;
  }
  interface ResolvedNumberFormatOptions {
    currency?: string;
    currencyDisplay?: NumberFormatOptionsCurrencyDisplay;
    locale: string;
    numberingSystem: string;
    style: NumberFormatOptionsStyle;
    useGrouping: ResolvedNumberFormatOptionsUseGrouping;
    minimumIntegerDigits: number;
    minimumFractionDigits?: number;
    maximumFractionDigits?: number;
    minimumSignificantDigits?: number;
    maximumSignificantDigits?: number;
    // ES2020
    compactDisplay?: "short" | "long";
    currencySign?: "standard" | "accounting";
    notation: "standard" | "scientific" | "engineering" | "compact";
    signDisplay: NumberFormatOptionsSignDisplay;
    unit?: string;
    unitDisplay?: "long" | "short" | "narrow";
    // ES2023
    roundingIncrement: 1 | 2 | 5 | 10 | 20 | 25 | 50 | 100 | 200 | 250 | 500 | 1000 | 2000 | 2500 | 5000;
    roundingMode: "ceil" | "floor" | "expand" | "trunc" | "halfCeil" | "halfFloor" | "halfExpand" | "halfTrunc" | "halfEven";
    roundingPriority: "auto" | "morePrecision" | "lessPrecision";
    trailingZeroDisplay: "auto" | "stripIfInteger";
  }
  type NumberFormatPartTypes = "compact" | "currency" | "decimal" | "exponentInteger" | "exponentMinusSign" | "exponentSeparator" | "fraction" | "group" | "infinity" | "integer" | "literal" | "minusSign" | "nan" | "percent" | "percentSign" | "plusSign" | "unit" | "unknown";
  interface NumberFormatPart {
    type: NumberFormatPartTypes;
    value: string;
  }
  interface NumberRangeFormatPart extends NumberFormatPart {
    source: "startRange" | "endRange" | "shared";
  }

  var DateTimeFormat: DateTimeFormatConstructor;
  interface DateTimeFormatConstructor {
    new (locales?: LocalesArgument, options?: DateTimeFormatOptions): DateTimeFormat;
    (locales?: LocalesArgument, options?: DateTimeFormatOptions): DateTimeFormat;
    readonly prototype: DateTimeFormat;
    supportedLocalesOf(locales: LocalesArgument, options?: DateTimeFormatOptions): string[];
  }
  interface DateTimeFormat {
    format(date?: Date | number): string;
    resolvedOptions(): ResolvedDateTimeFormatOptions;
    // ES2017
    formatToParts(date?: Date | number): DateTimeFormatPart[];
    // ES2021
    formatRange(start: Date | number | bigint, end: Date | number | bigint): string;
    formatRangeToParts(start: Date | number | bigint, end: Date | number | bigint): DateTimeRangeFormatPart[];
  }
  interface DateTimeFormatOptions {
    day?: "numeric" | "2-digit" | undefined;
    era?: "long" | "short" | "narrow" | undefined;
    formatMatcher?: "basic" | "best fit" | undefined;
    hour?: "numeric" | "2-digit" | undefined;
    hour12?: boolean | undefined;
    localeMatcher?: "lookup" | "best fit" | undefined;
    minute?: "numeric" | "2-digit" | undefined;
    month?: "numeric" | "2-digit" | "long" | "short" | "narrow" | undefined;
    second?: "numeric" | "2-digit" | undefined;
    timeZone?: string | undefined;
    timeZoneName?: "short" | "long" | "shortOffset" | "longOffset" | "shortGeneric" | "longGeneric" | undefined;
    weekday?: "long" | "short" | "narrow" | undefined;
    year?: "numeric" | "2-digit" | undefined;
    // ES2020
    calendar?: string | undefined;
    dateStyle?: "full" | "long" | "medium" | "short" | undefined;
    dayPeriod?: "long" | "short" | "narrow" | undefined;
    hourCycle?: "h11" | "h12" | "h23" | "h24" | undefined;
    numberingSystem?: string | undefined;
    timeStyle?: "full" | "long" | "medium" | "short" | undefined;
    // ES2021
    fractionalSecondDigits?: 1 | 2 | 3 | undefined;
  }
  interface ResolvedDateTimeFormatOptions {
    calendar: string;
    locale: string;
    numberingSystem: string;
    timeZone: string;
    hour12?: boolean;
    day?: string;
    era?: string;
    hour?: string;
    minute?: string;
    month?: string;
    second?: string;
    timeZoneName?: string;
    weekday?: string;
    year?: string;
    // ES2021
    dateStyle?: "full" | "long" | "medium" | "short";
    dayPeriod?: "long" | "short" | "narrow";
    formatMatcher?: "basic" | "best fit";
    fractionalSecondDigits?: 1 | 2 | 3;
    hourCycle?: "h11" | "h12" | "h23" | "h24";
    timeStyle?: "full" | "long" | "medium" | "short";
  }
  interface DateTimeFormatPartTypesRegistry {
    day: never;
    dayPeriod: never;
    era: never;
    hour: never;
    literal: never;
    minute: never;
    month: never;
    second: never;
    timeZoneName: never;
    weekday: never;
    year: never;
    // ES2019
    unknown: never;
    // ES2021
    fractionalSecond: never;
  }
  type DateTimeFormatPartTypes = keyof DateTimeFormatPartTypesRegistry;
  interface DateTimeFormatPart {
    type: DateTimeFormatPartTypes;
    value: string;
  }
  interface DateTimeRangeFormatPart extends DateTimeFormatPart {
    source: "startRange" | "endRange" | "shared";
  }

  // ES2016
  function getCanonicalLocales(locales?: string | readonly string[]): string[];

  // ES2018
  var PluralRules: PluralRulesConstructor;
  interface PluralRulesConstructor {
    new (locales?: LocalesArgument, options?: PluralRulesOptions): PluralRules;
    (locales?: LocalesArgument, options?: PluralRulesOptions): PluralRules;
    readonly prototype: PluralRules;
    supportedLocalesOf(locales: LocalesArgument, options?: PluralRulesOptions): string[];
  }
  interface PluralRules {
    resolvedOptions(): ResolvedPluralRulesOptions;
    select(count: number): LDMLPluralRule;
  }
  type LDMLPluralRule = "zero" | "one" | "two" | "few" | "many" | "other";
  type PluralRuleType = "cardinal" | "ordinal";
  interface PluralRulesOptions {
    localeMatcher?: "lookup" | "best fit" | undefined;
    type?: PluralRuleType | undefined;
    minimumIntegerDigits?: number | undefined;
    minimumFractionDigits?: number | undefined;
    maximumFractionDigits?: number | undefined;
    minimumSignificantDigits?: number | undefined;
    maximumSignificantDigits?: number | undefined;
  }
  interface ResolvedPluralRulesOptions {
    locale: string;
    pluralCategories: LDMLPluralRule[];
    type: PluralRuleType;
    minimumIntegerDigits: number;
    minimumFractionDigits: number;
    maximumFractionDigits: number;
    minimumSignificantDigits?: number;
    maximumSignificantDigits?: number;
  }

  // ES2020
  var Locale: { new (tag: string | Locale, options?: LocaleOptions): Locale };

  var RelativeTimeFormat: {
    new (locales?: LocalesArgument, options?: RelativeTimeFormatOptions): RelativeTimeFormat;
    readonly prototype: RelativeTimeFormat;
    supportedLocalesOf(locales: LocalesArgument, options?: RelativeTimeFormatOptions): string[];
  };
  interface RelativeTimeFormat {
    format(value: number, unit: RelativeTimeFormatUnit): string;
    formatToParts(value: number, unit: RelativeTimeFormatUnit): RelativeTimeFormatPart[];
    resolvedOptions(): ResolvedRelativeTimeFormatOptions;
  }
  type RelativeTimeFormatUnitSingular = "year" | "quarter" | "month" | "week" | "day" | "hour" | "minute" | "second";
  type RelativeTimeFormatUnit = RelativeTimeFormatUnitSingular | "years" | "quarters" | "months" | "weeks" | "days" | "hours" | "minutes" | "seconds";
  type RelativeTimeFormatLocaleMatcher = "lookup" | "best fit";
  type RelativeTimeFormatNumeric = "always" | "auto";
  type RelativeTimeFormatStyle = "long" | "short" | "narrow";
  type RelativeTimeFormatPart = { type: "literal"; value: string } | { type: Exclude<NumberFormatPartTypes, "literal">; value: string; unit: RelativeTimeFormatUnitSingular };
  interface RelativeTimeFormatOptions {
    localeMatcher?: "lookup" | "best fit";
    numeric?: RelativeTimeFormatNumeric;
    style?: "long" | "short" | "narrow";
  }
  interface ResolvedRelativeTimeFormatOptions {
    locale: string;
    numberingSystem: string;
    numeric: RelativeTimeFormatNumeric;
    style: "long" | "short" | "narrow";
  }

  var DisplayNames: {
    new (locales: LocalesArgument, options: DisplayNamesOptions): DisplayNames;
    readonly prototype: DisplayNames;
    supportedLocalesOf(locales: LocalesArgument, options?: { localeMatcher?: "lookup" | "best fit" }): string[];
  };
  interface DisplayNames {
    of(code: string): string | undefined;
    resolvedOptions(): ResolvedDisplayNamesOptions;
  }
  type DisplayNamesFallback = "code" | "none";
  type DisplayNamesLanguageDisplay = "dialect" | "standard";
  type DisplayNamesType = "language" | "region" | "script" | "calendar" | "dateTimeField" | "currency";
  interface DisplayNamesOptions {
    fallback?: DisplayNamesFallback;
    languageDisplay?: DisplayNamesLanguageDisplay;
    localeMatcher?: "lookup" | "best fit";
    style?: "long" | "short" | "narrow";
    type: DisplayNamesType;
  }
  interface ResolvedDisplayNamesOptions {
    fallback: DisplayNamesFallback;
    languageDisplay?: DisplayNamesLanguageDisplay;
    locale: string;
    style: "long" | "short" | "narrow";
    type: DisplayNamesType;
  }

  // ES2021
  var ListFormat: {
    new (locales?: LocalesArgument, options?: ListFormatOptions): ListFormat;
    readonly prototype: ListFormat;
    supportedLocalesOf(locales: LocalesArgument, options?: ListFormatOptions): string[];
  };
  interface ListFormat {
    format(items: Iterable<string>): string;
    formatToParts(items: Iterable<string>): { type: "element" | "literal"; value: string }[];
    resolvedOptions(): ResolvedListFormatOptions;
  }
  type ListFormatLocaleMatcher = "lookup" | "best fit";
  type ListFormatStyle = "long" | "short" | "narrow";
  type ListFormatType = "conjunction" | "disjunction" | "unit";
  interface ListFormatOptions {
    localeMatcher?: "lookup" | "best fit" | undefined;
    style?: ListFormatStyle | undefined;
    type?: ListFormatType | undefined;
  }
  interface ResolvedListFormatOptions {
    locale: string;
    style: ListFormatStyle;
    type: ListFormatType;
  }

  // ES2022
  function supportedValuesOf(key: "calendar" | "collation" | "currency" | "numberingSystem" | "timeZone" | "unit"): string[];

  var Segmenter: {
    new (locales?: LocalesArgument, options?: SegmenterOptions): Segmenter;
    readonly prototype: Segmenter;
    supportedLocalesOf(locales: LocalesArgument, options?: SegmenterOptions): string[];
  };
  interface Segmenter {
    resolvedOptions(): ResolvedSegmenterOptions;
    segment(text: string): Segments;
  }
  interface SegmenterOptions {
    granularity?: "grapheme" | "word" | "sentence" | undefined;
    localeMatcher?: "lookup" | "best fit" | undefined;
  }
  interface ResolvedSegmenterOptions {
    granularity: "grapheme" | "word" | "sentence";
    locale: string;
  }
  interface Segments {
    containing(index?: number): SegmentData | undefined;
    [Symbol.iterator](): SegmentIterator<SegmentData>;
  }
  interface SegmentIterator<T> extends IteratorObject<T, BuiltinIteratorReturn, unknown> {
    [Symbol.iterator](): SegmentIterator<T>;
  }
  interface SegmentData {
    index: number;
    input: string;
    isWordLike?: boolean;
    segment: string;
  }
}
