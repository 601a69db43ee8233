// SPDX-License-Identifier: GPL-2.0-only
/* Parsing a command line's options and numbers. */
#include "base.h"

/* Decimal, or hexadecimal after 0x */
bool parse_number(const char *text, unsigned int most, unsigned int *number)
{
	bool hex = !g_ascii_strncasecmp(text, "0x", 2);
	guint64 value;

	if (!g_ascii_string_to_unsigned(text + 2 * hex, hex ? 16 : 10, 0, most, &value, NULL))
		return false;
	*number = value;
	return true;
}

/* A time of up to @most seconds, which may have a fraction after a point or a comma */
bool parse_seconds(const char *text, unsigned int most, int *ms)
{
	g_autofree char *number = g_strdelimit(g_strdup(text), ",", '.');
	char *end;
	double seconds = g_ascii_strtod(number, &end);

	if (!g_ascii_isdigit(number[*number == '.']) || *end || seconds > most)
		return false;
	*ms = seconds * 1000;
	return true;
}

G_NORETURN static void explain_unknown(const char *word, const struct option *options)
{
	g_autofree char *typed = g_strndup(word, strcspn(word, "="));
	struct guess guess = { .typed = typed };

	for (; options->name; options++)
		guess_consider(&guess, g_strconcat("--", options->name, NULL));
	die_usage("unknown option %s%s", word, guess.slips ? guess_hint(&guess, "") : "");
}

/* Like getopt_long(), but it stops at the first operand, and a mistake ends the program. */
int parse_options(int argc, char **argv, const char *letters, const struct option *options)
{
	g_autofree char *specification = g_strconcat("+:", letters, NULL);
	const char *word = argv[optind ?: 1];
	int option = getopt_long(argc, argv, specification, options, NULL);

	if (option == ':')
		die_usage("%s needs a value", word);
	if (option == '?')
		explain_unknown(word, options);
	return option;
}

/* -x, --word and -- look like options. -5, -> and a row of dashes are text. */
bool looks_like_option(const char *word)
{
	return g_regex_match_simple("^(--|-[[:alpha:]]\\S*|--[[:alpha:]]\\S*)$", word, 0, 0);
}

/* Like parse_options(), but the other words may stand anywhere, and are joined in @text. */
int parse_options_around(int argc, char **argv, const char *letters, const struct option *options,
			 char **text)
{
	bool all_is_text = false;

	/* getopt_long() resets itself only when it is called with optind at 0. */
	if (!optind)
		getopt_long(1, argv, "+", options, NULL);
	for (; optind < argc; optind++) {
		char *word = argv[optind], *before = *text;

		if (!all_is_text && !strcmp(word, "--")) {
			all_is_text = true;
			continue;
		}
		if (!all_is_text && looks_like_option(word))
			return parse_options(argc, argv, letters, options);
		*text = before ? g_strjoin(" ", before, word, NULL) : g_strdup(word);
		g_free(before);
	}
	return -1;
}
