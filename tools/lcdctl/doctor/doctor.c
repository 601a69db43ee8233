// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl doctor: check each step from config.txt to the panel, and report what is wrong. */
#include <elf.h>
#include <fcntl.h>
#include <glob.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "checks.h"
#include "doctor.h"

/* The longer remedies */
#define FIND_SUPPLIER	"For an expander's own node, check its address with 'i2cdetect -y 1'.\n" \
			"  For dimming, check 'modinfo pwm-gpio'."
#define AVOID_HEADERS	"Do not install this kernel's headers: apt may remove system packages.\n" \
			"  Use lcdctl without the driver (see lcdctl(1)), move to a 64-bit\n" \
			"  system, or put arm_64bit=0 in config.txt if yours has a 32-bit\n" \
			"  kernel for this board."

static bool is_compatible(const char *device, const char *compatible)
{
	size_t size;
	g_autofree char *list = property(device, "compatible", &size);

	return list && memmem(list, size, compatible, strlen(compatible) + 1);
}

/* A device that was added through new_device has a name, but no compatible. */
static bool is_ours(const char *device)
{
	g_autofree char *name = exists(device, "of_node") ? NULL : read_text_of(device, "name");

	for (int module = 0; module < LCD_MODULES; module++)
		if (is_compatible(device, lcd_modules[module].compatible) ||
		    !g_strcmp0(name, lcd_modules[module].name))
			return true;
	return false;
}

/* Look at dpkg's own binary, because dpkg decides which headers can be installed. */
static bool is_32_bit_system_on_64_bit_kernel(const struct utsname *kernel)
{
	g_autofree char *program = NULL;
	size_t size;

	/* A 64-bit kernel says armv8l to a program that asks to see a 32-bit one. */
	if (strcmp(kernel->machine, "aarch64") && strcmp(kernel->machine, "armv8l"))
		return false;
	program = read_system_file("/usr/bin/dpkg", &size);
	return program && size > EI_CLASS && !memcmp(program, ELFMAG, SELFMAG) &&
	       program[EI_CLASS] == ELFCLASS32;
}

/* Loaded, or built into the kernel */
static bool driver_is_there(void)
{
	return !access(CLASS_PATH, F_OK);
}

static void check_module(void)
{
	g_autofree char *directory = NULL, *modules = NULL;
	struct utsname kernel;

	if (driver_is_there())
		return;
	uname(&kernel);
	directory = g_build_filename("/lib/modules", kernel.release, NULL);
	modules = read_text_of(directory, "modules.dep");
	if (modules && strstr(modules, "gpiolcd.ko"))
		problem("sudo modprobe gpiolcd", "The module is not loaded.");
	else if (is_32_bit_system_on_64_bit_kernel(&kernel))
		problem(AVOID_HEADERS, "The module is not built for %s, %s.", kernel.release,
			"a 64-bit kernel under a 32-bit system");
	else
		problem(exists(directory, "build") ? "sudo dkms autoinstall" :
			"Install the headers for this kernel, then: sudo dkms autoinstall",
			"The module is not built for this kernel, %s.", kernel.release);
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

/* The link to a supplier with no driver, such as an expander at a wrong address, is dormant. */
static bool waits_for_supplier(const char *device)
{
	g_autofree char *pattern = g_build_filename(device, "supplier:*", NULL);
	g_autofree char *absent = read_text_of(device, "waiting_for_supplier");
	bool waits = !g_strcmp0(absent, "1");
	glob_t links;

	glob(pattern, 0, NULL, &links);
	for (size_t i = 0; i < links.gl_pathc && !waits; i++) {
		g_autofree char *status = read_text_of(links.gl_pathv[i], "status");

		waits = !g_strcmp0(status, "dormant");
	}
	globfree(&links);
	return waits;
}

static void explain_unbound(const char *device)
{
	const char *name = strrchr(device, '/') + 1;
	g_autofree char *complaint = last_complaint(name);

	if (complaint)
		problem("Correct that in the dtoverlay= line, and reboot.",
			"The driver refuses %s: %s", name, complaint);
	else if (waits_for_supplier(device))
		problem(FIND_SUPPLIER, "%s waits for a GPIO controller, PWM or supply.", name);
	else
		problem("See why with 'sudo lcdctl doctor' or 'sudo dmesg | grep gpiolcd'.",
			"The driver has not taken the panel %s.", name);
}

/* Returns how many devices there are for the driver. */
static int check_nodes(void)
{
	glob_t devices;
	int nodes = 0;

	glob("/sys/bus/{platform,i2c,spi}/devices/*", GLOB_BRACE, NULL, &devices);
	for (size_t i = 0; i < devices.gl_pathc; i++) {
		const char *device = devices.gl_pathv[i];
		bool bound = exists(device, "driver");

		if (is_compatible(device, "hit,hd44780") && bound)
			problem("Change dtoverlay=hd44780-lcd to dtoverlay=gpiolcd, and reboot.",
				"Mainline's hd44780 driver has a panel, at /dev/lcd.");
		if (!is_ours(device))
			continue;
		nodes++;
		check_node_lines(device, bound);
		if (!bound && driver_is_there())
			explain_unbound(device);
	}
	globfree(&devices);
	return nodes;
}

static void check_driver(const char *device)
{
	const char *boot = exists("/boot/firmware", "config.txt") ? "/boot/firmware" : "/boot";
	int nodes = check_nodes();

	check_config_txt(boot, !nodes || (device && access(device, F_OK)), !nodes);
	check_module();
	check_panels(device);
}

/* @settings is NULL for the driver, and @device is then the panel that is wanted, if any. */
int doctor_command(const struct settings *settings, const char *device)
{
	if (settings && settings->on_i2c)
		check_backpack(settings);
	else if (settings)
		check_settings(settings);
	else
		check_driver(device);
	if (problem_count)
		return EXIT_FAILURE;
	puts("Nothing is wrong that doctor can see. If the panel is blank, turn its contrast\n"
	     "potentiometer, check that R/W is grounded, and run 'lcdctl test'.");
	if (geteuid() && !(settings && settings->on_i2c))
		puts("Only 'sudo lcdctl doctor' can see if a sound card or a bus uses your pins.");
	return EXIT_SUCCESS;
}
