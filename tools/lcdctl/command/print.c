// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl print: text from the command line, or from standard input. */
#include <unistd.h>

#include "base/encoding.h"
#include "command.h"

/* Each piece shows as it comes. The screen is left alone until the input proves readable. */
static void print_input(struct target *target, bool append)
{
	struct decoder decoder = { .name = "standard input" };
	bool begun = false;
	char bytes[4096];
	ssize_t count = 1;

	while (count && target_idle(target, STDIN_FILENO, -1)) {
		g_autoptr(GString) text = NULL;

		count = read(STDIN_FILENO, bytes, sizeof(bytes));
		if (count < 0)
			die("%s: %s", decoder.name, strerror(errno));
		text = decode(&decoder, bytes, count, !count);
		if (!text->len && count)
			continue;
		if (!begun)
			target->ops->begin(target, append);
		begun = true;
		target->ops->write(target, text->str, text->len);
	}
	if (begun)
		target->ops->end(target);
}

/* Take up to @most digits; returns -1 if there is none. */
static gint64 take_number(const char **text, int base, int most)
{
	gint64 number = -1;

	for (; most; most--, ++*text) {
		int digit = g_ascii_xdigit_value(**text);

		if (digit < 0 || digit >= base)
			break;
		number = MAX(number, 0) * base + digit;
	}
	return number;
}

/* @text is just after a backslash. What printf would not know stays as it is written. */
static const char *expand_escape(GString *bytes, const char *text)
{
	static const char letters[] = "abeEfnrtv\\'\"", meanings[] = "\a\b\033\033\f\n\r\t\v\\'\"";
	const char *letter = *text ? strchr(letters, *text) : NULL, *start = text;
	bool is_unicode = *text == 'u' || *text == 'U';
	gint64 number;

	if (letter) {
		g_string_append_c(bytes, meanings[letter - letters]);
		return text + 1;
	}
	if (*text != 'x' && !is_unicode) {
		number = take_number(&text, 8, 3);
		g_string_append_c(bytes, number < 0 ? '\\' : number);
		return text;
	}

	text++;
	number = take_number(&text, 16, *start == 'x' ? 2 : *start == 'u' ? 4 : 8);
	if (number < 0 || (is_unicode && !g_unichar_validate(number)))
		die_usage("\\%.*s is no character; write it like \\x41 or \\u20ac",
			  (int)(text - start), start);
	if (is_unicode)
		g_string_append_unichar(bytes, number);
	else
		g_string_append_c(bytes, number);
	return text;
}

static void append_word(GString *bytes, const char *word, bool escapes)
{
	while (*word) {
		if (escapes && *word == '\\')
			word = expand_escape(bytes, word + 1);
		else
			g_string_append_c(bytes, *word++);
	}
}

void print_command(struct target *target, int argc, char **argv)
{
	static const struct option options[] = {
		{ "append", no_argument, NULL, 'a' },
		{ "escapes", no_argument, NULL, 'e' },
		{ "no-newline", no_argument, NULL, 'n' },
		{}
	};
	bool append = false, escapes = false, newline = true, all_is_text;
	g_autoptr(GString) bytes = g_string_new(NULL);
	int option, first;

	while ((optind ?: 1) < argc && looks_like_option(argv[optind ?: 1]) &&
	       (option = parse_options(argc, argv, "aen", options)) != -1) {
		append |= option == 'a';
		escapes |= option == 'e';
		newline &= option != 'n';
	}
	first = optind ?: 1;
	if (first == argc) {
		if (escapes)
			die_usage("-e is for text on the command line, not for standard input");
		print_input(target, append);
		return;
	}

	all_is_text = !strcmp(argv[first - 1], "--");
	for (int i = first; i < argc; i++) {
		if (!all_is_text && looks_like_option(argv[i]) && strcmp(argv[i], "--"))
			warn("'%s' is shown as text; options come before the text", argv[i]);
		append_word(bytes, argv[i], escapes);
		g_string_append(bytes, i + 1 < argc ? " " : newline ? "\n" : "");
	}
	target->ops->begin(target, append);
	target->ops->write(target, bytes->str, bytes->len);
	target->ops->end(target);
}
