// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl print: text from the command line, or from standard input. */
#include <unistd.h>

#include "base/encoding.h"
#include "layout.h"

/* Each piece shows as it comes. The screen is left alone until the input proves readable. */
static void print_input(struct target *target, struct layout *layout)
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
			target->ops->begin(target, layout->append);
		begun = true;
		layout_write(layout, target, text, !count);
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
		{ "center", no_argument, NULL, 'c' },
		{ "right", no_argument, NULL, 'r' },
		{ "words", no_argument, NULL, 'w' },
		{}
	};
	g_autoptr(GString) line = g_string_new(NULL);
	struct layout layout = { .line = line };
	bool escapes = false, newline = true, all_is_text;
	g_autoptr(GString) bytes = g_string_new(NULL);
	int option, first;

	while ((optind ?: 1) < argc && looks_like_option(argv[optind ?: 1]) &&
	       (option = parse_options(argc, argv, "aencrw", options)) != -1) {
		if (option == (layout.alignment == ALIGN_CENTER ? 'r' : 'c') && layout.alignment)
			die_usage("print takes --center or --right, but not both");
		if (option == 'c' || option == 'r')
			layout.alignment = option == 'c' ? ALIGN_CENTER : ALIGN_RIGHT;
		layout.words |= option == 'w';
		layout.append |= option == 'a';
		escapes |= option == 'e';
		newline &= option != 'n';
	}
	first = optind ?: 1;
	if (first == argc) {
		if (escapes)
			die_usage("-e is for text on the command line, not for standard input");
		print_input(target, &layout);
		return;
	}

	all_is_text = !strcmp(argv[first - 1], "--");
	for (int i = first; i < argc; i++) {
		if (!all_is_text && looks_like_option(argv[i]) && strcmp(argv[i], "--"))
			warn("'%s' is shown as text; options come before the text", argv[i]);
		append_word(bytes, argv[i], escapes);
		g_string_append(bytes, i + 1 < argc ? " " : newline ? "\n" : "");
	}
	target->ops->begin(target, layout.append);
	layout_write(&layout, target, bytes, true);
	target->ops->end(target);
}
