// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl print: text from the command line, or from standard input. */
#include "input.h"
#include "layout.h"

/* Each piece shows as it comes. The screen is left alone until the input proves readable. */
static void print_input(struct target *target, struct layout *layout)
{
	struct input input = {};
	bool begun = false;

	for (GString *text; (text = input_next(&input, target)); g_string_free(text, true)) {
		if (!text->len && !input.ended)
			continue;
		if (!begun)
			target->ops->begin(target, layout->append);
		begun = true;
		layout_write(layout, target, text, input.ended);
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

/* @text is just after a backslash. An escape that printf does not know stays as it is written. */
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

static void take_layout_option(struct layout *layout, const struct target *target, int option)
{
	enum alignment alignment = option == 'c' ? ALIGN_CENTER : option == 'r' ? ALIGN_RIGHT : 0;
	enum lcd_overflow overflow = option == 'C' ? LCD_OVERFLOW_CLIP :
				     option == 'S' ? LCD_OVERFLOW_MARQUEE : 0;

	if (alignment && layout->alignment && alignment != layout->alignment)
		die_usage("print takes --center or --right, but not both");
	if (overflow && layout->overflow && overflow != layout->overflow)
		die_usage("print takes --clip or --scroll, but not both");
	if (option == 'S' && !lcd_dialects[target->dialect].terminal_escapes)
		die("--scroll needs the dialect terminal, and %s has charlcd", target->name);
	if (option == 'A')
		area_take_option(&layout->area, target, 'a');
	layout->alignment = alignment ?: layout->alignment;
	layout->overflow = overflow ?: layout->overflow;
	layout->words |= option == 'w';
	layout->placed |= option == 'A';
	layout->append |= option == 'a' || option == 'A';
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
		{ "at", required_argument, NULL, 'A' },
		{ "clip", no_argument, NULL, 'C' },
		{ "scroll", no_argument, NULL, 'S' },
		/* Keep --a and --c for scripts, though --at and --clip make them ambiguous. */
		{ "a", no_argument, NULL, 'a' },
		{ "c", no_argument, NULL, 'c' },
		{}
	};
	g_autoptr(GString) bytes = g_string_new(NULL);
	bool escapes = false, newline = true, all_is_text;
	struct layout layout = {};
	int option, first;

	while ((optind ?: 1) < argc && looks_like_option(argv[optind ?: 1]) &&
	       (option = parse_options(argc, argv, "aencrw", options)) != -1) {
		take_layout_option(&layout, target, option);
		escapes |= option == 'e';
		newline &= option != 'n';
	}
	layout_start(&layout, target);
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
