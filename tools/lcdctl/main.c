// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl: choose a target, then run the commands on it. */
#include <unistd.h>

#include "command/command.h"
#include "doctor/doctor.h"
#include "help.h"
#include "target/gpio.h"

static const struct option options[] = {
	{ "device", required_argument, NULL, 'd' },
	{ "panel", required_argument, NULL, 'p' },
	{ "pins", required_argument, NULL, 'l' },
	{ "set", required_argument, NULL, 'l' },
	{ "chip", required_argument, NULL, 'c' },
	{ "i2c", required_argument, NULL, 'i' },
	{ "config", required_argument, NULL, 'f' },
	{ "sim", required_argument, NULL, 's' },
	{ "png", required_argument, NULL, 'o' },
	{ "hold", no_argument, NULL, 'H' },
	{ "udev", no_argument, NULL, 'u' },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'V' },
	{}
};

/* What the options ask for. @in_text is an option that stands in print's text, and is ignored. */
struct choice {
	const char *device, *config, *png, *in_text;
	bool simulated, hold, udev;
};

static struct target *target;

static void parse_target(int argc, char **argv, struct choice *choice)
{
	int option;

	optind = 0;
	while ((option = parse_options(argc, argv, "hV", options)) != -1) {
		switch (option) {
		case 'd':
			choice->device = optarg;
			break;
		case 's':
		case 'p':
			choice->simulated = option == 's';
			settings_add(NULL, "panel", optarg);
			break;
		case 'l':
			settings_add_list(NULL, optarg);
			break;
		case 'c':
			settings_add(NULL, "chip", optarg);
			break;
		case 'i':
			settings_add(NULL, "i2c", optarg);
			break;
		case 'f':
			choice->config = optarg;
			break;
		case 'o':
			choice->png = optarg;
			break;
		case 'H':
			choice->hold = true;
			break;
		case 'u':
			choice->udev = true;
			break;
		case 'h':
			show_help(NULL);
			exit(EXIT_SUCCESS);
		case 'V':
			printf("lcdctl " VERSION " (libgpiod %d)\n", gpio_api_version);
			exit(EXIT_SUCCESS);
		}
	}
}

/* How many words, from this one on, are one of lcdctl's own options and its value */
static int own_option_length(char **words)
{
	size_t length = strcspn(*words, "=");

	if (!g_str_has_prefix(*words, "--"))
		return 0;
	for (const struct option *option = options; option->name; option++)
		if (strlen(option->name) == length - 2 &&
		    g_str_has_prefix(*words + 2, option->name))
			return 1 + (option->has_arg && !(*words)[length] && words[1]);
	return 0;
}

/* Obey lcdctl's own options where they stand among the commands, and remove them from @words. */
static void take_late_options(char **words, struct choice *choice)
{
	char **kept = words, *command = NULL;
	bool is_text = false;

	while (*words) {
		int length = own_option_length(words);

		if (length && !is_text) {
			parse_target(1 + length, (char *[]){ command, words[0], words[1], NULL },
				     choice);
			words += length;
			continue;
		}
		if (length)
			choice->in_text = *words;
		if (!command || !strcmp(*words, ";")) {
			command = command ? NULL : *words;
			is_text = false;
		} else if (!strcmp(*words, "--") ||
			   (!strcmp(command, "print") && !looks_like_option(*words) &&
			    strcmp(kept[-1], "--at"))) {
			is_text = true;
		}
		*kept++ = *words++;
	}
	*kept = NULL;
}

/*
 * The settings for driving the panel directly, or NULL to use the driver. In that case,
 * choice->device is the driver's panel, if it has one.
 */
static const struct settings *choose_settings(struct choice *choice)
{
	static struct settings settings;

	if (!choice->device && !choice->config && !settings_have_panel()) {
		choice->device = driver_find_device();
		if (!choice->device && !access(CONFIG_PATH, F_OK))
			choice->config = CONFIG_PATH;
	}
	if (choice->device && (choice->config || settings_given(NULL)))
		die_usage("%s belongs to the driver, so it takes no wiring or settings here",
			  choice->device);

	if (choice->config)
		config_read(choice->config);
	if (!settings_have_panel() && settings_given(NULL))
		die_usage("say which panel it is, with --panel");
	if (!settings_have_panel())
		return NULL;
	settings_resolve(&settings, choice->simulated ? FOR_SIMULATOR : FOR_LCDCTL);
	return &settings;
}

/* overlay needs no panel, so any panel of the driver's is ignored. @argv starts with "overlay". */
static void print_overlay(char **argv, struct choice *choice)
{
	parse_target(g_strv_length(argv), argv, choice);
	if (argv[optind])
		die_usage("overlay takes a wiring, and no other arguments");
	if (choice->device)
		die_usage("overlay takes a wiring, and %s has its overlay already", choice->device);
	if (!choice->config && !settings_have_panel()) {
		if (access(CONFIG_PATH, F_OK))
			die_usage("overlay needs a wiring: --panel and --pins, --i2c, or --config");
		choice->config = CONFIG_PATH;
	}
	choice->simulated = false;
	(choice->udev ? udev_command : overlay_command)(choose_settings(choice));
	if (fflush(stdout))
		die("standard output: %s", strerror(errno));
}

/* Commands are separated by ";". With no target yet, only check their names. */
static void run_commands(char **words)
{
	while (*words && !(target && interrupted())) {
		const struct command *command = find_command(*words);
		int count = 1;
		char *next;

		if (!command->run)
			die_usage("%s cannot follow another command", command->name);
		while (words[count] && strcmp(words[count], ";"))
			count++;
		next = words[count];
		words[count] = NULL;
		optind = 0;
		help_topic = command->name;
		if (target)
			command->run(target, count, words);
		help_topic = NULL;
		words[count] = next;
		words += count + !!next;
	}
}

/* Runs even when a command fails, so that what earlier commands have shown is remembered. */
static void finish(void)
{
	struct target *closing = target;

	target = NULL;
	if (closing && closing->ops->close)
		closing->ops->close(closing);
	exit_if_interrupted();
}

/* For "help [COMMAND]" and "COMMAND --help", which need no panel */
static bool gives_help(char **words)
{
	if (!strcmp(words[0], "help")) {
		show_help(words[1] && !looks_like_option(words[1]) ? words[1] : NULL);
		return true;
	}
	if (g_strcmp0(words[1], "--help") && g_strcmp0(words[1], "-h"))
		return false;
	show_help(words[0]);
	return true;
}

G_NORETURN static void explain_no_target(const struct choice *choice)
{
	if (choice->in_text)
		die_usage("there is no /dev/lcdN, and %s is taken as text; put it before the text",
			  choice->in_text);
	if (g_file_test("/dev/lcd0", G_FILE_TEST_IS_REGULAR))
		die("/dev/lcd0 is an ordinary file, and no panel; 'lcdctl doctor' can tell why");
	die("there is no /dev/lcdN and no " CONFIG_PATH "; 'lcdctl doctor' can tell why");
}

int main(int argc, char **argv)
{
	const struct settings *settings;
	struct choice choice = {};

	parse_target(argc, argv, &choice);
	argv += optind;
	if (!*argv)
		die_usage("no command is given");
	if (gives_help(argv))
		return EXIT_SUCCESS;
	take_late_options(argv, &choice);
	if (!strcmp(*argv, "overlay")) {
		print_overlay(argv, &choice);
		return EXIT_SUCCESS;
	}
	if (choice.udev)
		die_usage("--udev is for the command overlay");
	if (!strcmp(*argv, "doctor") && argv[1])
		die_usage("doctor takes no arguments");
	if (!strcmp(*argv, "doctor") && choice.simulated)
		die_usage("doctor looks at real wiring; leave out --sim");
	if (!strcmp(*argv, "doctor")) {
		settings = choose_settings(&choice);
		return doctor_command(settings, choice.device);
	}
	run_commands(argv);

	settings = choose_settings(&choice);
	if (!settings && !choice.device)
		explain_no_target(&choice);
	if (choice.png)
		png_prepare(choice.png);
	hold_signals();
	target = settings ? direct_open(settings, choice.simulated) : driver_open(choice.device);
	target->png = choice.png;
	target_go_live(target);
	atexit(finish);
	if (choice.hold && (!settings || (choice.simulated && !target->live)))
		warn("--hold does nothing here: %s", settings ? "a simulated panel is drawn once" :
		     "the driver keeps the panel going");

	run_commands(argv);
	if (choice.hold && target->live)
		target_idle(target, -1, -1);
	if ((target->simulated || target->png) && !target->drawn)
		target_show(target);
	if (fflush(stdout) && errno != EPIPE)
		die("standard output: %s", strerror(errno));
	if (choice.hold && settings && !choice.simulated)
		target_idle(target, -1, -1);
	finish();
	return EXIT_SUCCESS;
}
