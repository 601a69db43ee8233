// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl doctor: follow the way from config.txt to the glass, and say where it ends. */
#include <fcntl.h>
#include <glib.h>
#include <glob.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "lcdctl.h"
#include "port-gpio.h"

#define CONFIG_TXT_LINE_LIMIT	98

/* The longer remedies */
#define SHORTEN_LINE	"It is longer than 98 characters; move the rest to a dtparam= line."
#define REBOOT		"Reboot. If you have, check its spelling and the [section] it is in,\n" \
			"  and run 'sudo make install' again."
#define FIND_SUPPLIER	"For a backpack, check its address with 'i2cdetect -y 1'.\n" \
			"  For dimming, check 'modinfo pwm-gpio'."
#define JOIN_GROUP	"Join group gpio (sudo adduser $USER gpio) and log in again.\n" \
			"  'sudo make install' puts in the udev rule for it."

static int problems;

G_GNUC_PRINTF(2, 3) static void problem(const char *remedy, const char *format, ...)
{
	va_list arguments;

	fputs("PROBLEM: ", stdout);
	va_start(arguments, format);
	vprintf(format, arguments);
	va_end(arguments);
	printf("\n  Remedy: %s\n", remedy);
	problems++;
}

static bool exists(const char *directory, const char *name)
{
	g_autofree char *path = g_build_filename(directory, name, NULL);

	return !access(path, F_OK);
}

/* A property's bytes; NULL if it is absent */
static char *property(const char *device, const char *name, size_t *size)
{
	g_autofree char *path = g_build_filename(device, "of_node", name, NULL);
	char *bytes;

	return g_file_get_contents(path, &bytes, size, NULL) ? bytes : NULL;
}

static bool is_compatible(const char *device, const char *compatible)
{
	size_t size;
	g_autofree char *list = property(device, "compatible", &size);

	return list && memmem(list, size, compatible, strlen(compatible) + 1);
}

static bool is_ours(const char *device)
{
	for (int preset = 0; preset < LCD_PRESETS; preset++)
		if (is_compatible(device, lcd_presets[preset].compatible))
			return true;
	return false;
}

static void explain_no_node(void)
{
	const char *boot = exists("/boot/firmware", "config.txt") ? "/boot/firmware" : "/boot";
	g_autofree char *text = read_line_of(boot, "config.txt");
	g_auto(GStrv) lines = g_strsplit(text ?: "", "\n", 0);

	for (int i = 0; lines[i]; i++) {
		if (!g_str_has_prefix(g_strstrip(lines[i]), "dtoverlay=gpiolcd"))
			continue;
		problem(strlen(lines[i]) > CONFIG_TXT_LINE_LIMIT ? SHORTEN_LINE : REBOOT,
			"The overlay is not applied, though line %d of %s/config.txt asks for it.",
			i + 1, boot);
		return;
	}
	problem("Add the line dtoverlay=gpiolcd to it, and reboot.",
		"The overlay is not applied, and %s/config.txt does not ask for it.", boot);
}

static void check_module(void)
{
	g_autofree char *directory = NULL, *modules = NULL;
	struct utsname kernel;

	if (exists("/sys/module", "gpiolcd"))
		return;
	uname(&kernel);
	directory = g_build_filename("/lib/modules", kernel.release, NULL);
	modules = read_line_of(directory, "modules.dep");
	if (modules && strstr(modules, "gpiolcd.ko"))
		problem("sudo modprobe gpiolcd", "The module is not loaded.");
	else
		problem(exists(directory, "build") ? "sudo dkms autoinstall" :
			"Install the headers for this kernel, then: sudo dkms autoinstall",
			"The module is not built for this kernel, %s.", kernel.release);
}

/* The GPIO chip that a phandle, as it stands in a property, refers to; or NULL */
static struct gpiod_chip *chip_of(const void *phandle)
{
	struct gpiod_chip *chip = NULL;
	char *unused;
	glob_t found;

	glob("/sys/bus/gpio/devices/gpiochip*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && !chip; i++) {
		size_t size;
		g_autofree char *own = property(found.gl_pathv[i], "phandle", &size);

		if (own && size == sizeof(u32) && !memcmp(own, phandle, size))
			chip = gpio_find_chip(strrchr(found.gl_pathv[i], '/') + 1, &unused);
	}
	globfree(&found);
	return chip;
}

static void check_line(struct gpiod_chip *chip, const char *name, unsigned int line)
{
	g_autofree char *why = gpio_line_problem(chip, line);

	if (why)
		problem("Move the wire to a free pin, or stop whatever has this one.",
			"%s: %s.", name, why);
}

/* Each line is three cells on the controllers of a Pi: the chip, the number and flags. */
static void check_node_lines(const char *device)
{
	g_autofree char *pattern = g_build_filename(device, "of_node/*-gpios", NULL);
	glob_t found;

	glob(pattern, 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *name = strrchr(found.gl_pathv[i], '/') + 1;
		size_t size;
		g_autofree u32 *cells = (u32 *)property(device, name, &size);

		for (size_t at = 0; cells && at + 3 <= size / sizeof(*cells); at += 3) {
			struct gpiod_chip *chip = chip_of(&cells[at]);

			if (chip)
				check_line(chip, name, GUINT32_FROM_BE(cells[at + 1]));
		}
	}
	globfree(&found);
}

/* The driver's last complaint about a device; NULL if there is none, or the log is closed to us */
static char *last_complaint(const char *name)
{
	g_autofree char *prefix = g_strdup_printf("gpiolcd %s: error", name);
	int log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char record[2048], *complaint = NULL;
	ssize_t size;

	while ((size = read(log, record, sizeof(record) - 1)) > 0 || errno == EPIPE) {
		const char *message;

		record[MAX(size, 0)] = '\0';
		message = strstr(record, prefix);
		if (message) {
			g_free(complaint);
			message += strlen(prefix) - strlen("error");
			complaint = g_strndup(message, strcspn(message, "\n"));
		}
	}
	close(log);
	return complaint;
}

static void explain_unbound(const char *device)
{
	const char *name = strrchr(device, '/') + 1;
	g_autofree char *waiting = read_line_of(device, "waiting_for_supplier");
	g_autofree char *complaint = last_complaint(name);

	check_node_lines(device);
	if (complaint)
		problem("Correct that in the dtoverlay= line, and reboot.",
			"The driver refuses %s: %s", name, complaint);
	else if (!g_strcmp0(waiting, "1"))
		problem(FIND_SUPPLIER, "%s waits for a GPIO controller, PWM or supply.", name);
	else
		problem("See why with 'sudo lcdctl doctor' or 'sudo dmesg | grep gpiolcd'.",
			"The driver is not bound to %s.", name);
}

static void check_panel(const char *attributes)
{
	static const char *const knobs[] = { "display", "backlight", "contrast" };
	g_autofree char *device = g_strconcat("/dev", strrchr(attributes, '/'), NULL);
	int fd = open(device, O_RDWR | O_APPEND | O_CLOEXEC);

	printf("The driver has a panel at %s.\n", device);
	if (fd < 0)
		problem(JOIN_GROUP, "You cannot write to %s: %s.", device, strerror(errno));
	else if (fsync(fd))
		problem("Check its power and its wires.", "The panel does not answer: %s.",
			strerror(errno));
	close(fd);

	for (size_t i = 0; i < ARRAY_SIZE(knobs); i++) {
		g_autofree char *value = read_line_of(attributes, knobs[i]);
		g_autofree char *remedy = g_strdup_printf("Write a higher value to %s/%s.",
							  attributes, knobs[i]);

		if (!g_strcmp0(value, "0"))
			problem(remedy, "Its %s is 0.", knobs[i]);
	}
}

static void check_driver(void)
{
	glob_t devices, panels;
	int nodes = 0;

	glob("/sys/bus/platform/devices/*", 0, NULL, &devices);
	for (size_t i = 0; i < devices.gl_pathc; i++) {
		const char *device = devices.gl_pathv[i];

		if (is_compatible(device, "hit,hd44780") && exists(device, "driver"))
			problem("Change dtoverlay=hd44780-lcd to dtoverlay=gpiolcd, and reboot.",
				"Mainline's hd44780 driver has a panel, at /dev/lcd.");
		if (!is_ours(device))
			continue;
		nodes++;
		if (exists("/sys/module", "gpiolcd") && !exists(device, "driver"))
			explain_unbound(device);
	}
	globfree(&devices);
	if (!nodes)
		explain_no_node();
	check_module();

	glob(CLASS_PATH "/lcd*", 0, NULL, &panels);
	for (size_t i = 0; i < panels.gl_pathc; i++)
		check_panel(panels.gl_pathv[i]);
	globfree(&panels);
}

static void check_settings(const struct settings *settings)
{
	char *why;
	struct gpiod_chip *chip = gpio_find_chip(settings->chip, &why);

	printf("lcdctl drives a %s by itself, through libgpiod.\n", settings->name);
	if (!chip)
		problem("Do as that says, or use sudo.", "%s.", why);
	for (int pin = 0; chip && pin < PINS; pin++)
		if (settings->wired & BIT(pin))
			check_line(chip, pin_names[pin], settings->pins[pin]);
}

/* @settings is NULL for the driver. */
int doctor_command(const struct settings *settings)
{
	if (settings)
		check_settings(settings);
	else
		check_driver();
	if (problems)
		return EXIT_FAILURE;
	puts("Nothing is wrong on this side of the wires. If the glass is blank, turn the\n"
	     "contrast up, see that R/W is grounded, and compare the wiring with 'lcdctl test'.");
	return EXIT_SUCCESS;
}
