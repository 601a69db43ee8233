// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl doctor: the checks of /dev/lcdN, its permissions and its settings. */
#include <fcntl.h>
#include <glob.h>
#include <grp.h>
#include <pwd.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "checks.h"

#define DRI_PATH	"/sys/kernel/debug/dri"
#define FB_OWNER	"allocated by = "

static bool is_panel(const struct stat *status)
{
	g_autofree char *link = g_strdup_printf("/sys/dev/char/%u:%u/subsystem",
						major(status->st_rdev), minor(status->st_rdev));
	g_autofree char *subsystem = g_file_read_link(link, NULL);

	return S_ISCHR(status->st_mode) && subsystem && g_str_has_suffix(subsystem, "/gpiolcd");
}

static void explain_no_permission(const char *device, const struct stat *status)
{
	const struct passwd *user = getpwuid(getuid());
	const struct group *gpio = getgrnam("gpio");

	if (!gpio || status->st_gid != gpio->gr_gid || !(status->st_mode & 0020))
		problem("Install gpiolcd again ('sudo make install'), which adds the udev rule.",
			"You cannot write to %s: it is not open to group gpio.", device);
	else if (user && g_strv_contains((const char **)gpio->gr_mem, user->pw_name))
		problem("Log out, and in again.",
			"You cannot write to %s: you joined group gpio after you logged in.",
			device);
	else
		problem("Join it (sudo adduser $USER gpio) and log in again.",
			"You cannot write to %s: you are not in group gpio.", device);
}

static void check_device(const char *attributes, const char *device)
{
	g_autofree char *numbers = read_text_of(attributes, "dev");
	g_autofree char *make_node = NULL;
	struct stat status;
	int fd;

	if (!numbers)
		return;
	g_strdelimit(numbers, ":", ' ');
	make_node = g_strdup_printf("Reboot, or: sudo rm -f %s && sudo mknod %s c %s &&\n  %s",
				    device, device, numbers,
				    "sudo udevadm trigger --subsystem-match=gpiolcd");
	if (stat(device, &status)) {
		problem(make_node, "%s has been removed, or you are in a container.", device);
		return;
	}
	if (!is_panel(&status)) {
		problem(make_node, "%s is %s, so what is written to it shows nowhere.", device,
			S_ISREG(status.st_mode) ? "an ordinary file" : "not the panel's node");
		return;
	}

	fd = open(device, O_RDWR | O_APPEND | O_CLOEXEC);
	if (fd < 0 && errno == EACCES) {
		explain_no_permission(device, &status);
	} else if (fd < 0) {
		problem("If this is a service or a container, give it access to the device.",
			"You cannot open %s: %s.", device, strerror(errno));
	} else {
		int error = fsync(fd) ? errno : 0;

		if (error && !explain_silent_backpack(attributes, error))
			problem("Check its power and its wires.", "The panel does not answer: %s.",
				strerror(error));
		if (!error)
			check_bound_oled(attributes);
		close(fd);
	}
}

static void check_knobs(const char *attributes)
{
	static const char *const knobs[] = { "display", "backlight", "contrast" };

	for (size_t i = 0; i < ARRAY_SIZE(knobs); i++) {
		g_autofree char *value = read_text_of(attributes, knobs[i]);
		g_autofree char *remedy = g_strdup_printf("Write a higher value to %s/%s.",
							  attributes, knobs[i]);

		if (!g_strcmp0(value, "0"))
			problem(remedy, "The panel's %s setting is 0.", knobs[i]);
	}
}

/* The program that draws on a DRM card; NULL for the framebuffer, or without permission */
static char *drm_client(const char *card)
{
	g_autofree char *directory = g_build_filename(DRI_PATH, card + strlen("card"), NULL);
	g_autofree char *state = read_text_of(directory, "state");
	const char *owner = state ? strstr(state, FB_OWNER) : NULL;

	if (!owner)
		return NULL;
	owner += strlen(FB_OWNER);
	return g_str_has_prefix(owner, "[fbcon]") ? NULL : g_strndup(owner, strcspn(owner, "\n"));
}

static void check_drm(const char *attributes)
{
	g_autofree char *connectors = g_build_filename(attributes, "device/drm/card*/card*", NULL);
	glob_t found;

	glob(connectors, 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *connector = strrchr(found.gl_pathv[i], '/') + 1;
		g_autofree char *state = read_text_of(found.gl_pathv[i], "enabled");
		g_autofree char *card = g_strndup(connector, strcspn(connector, "-"));
		g_autofree char *client = drm_client(card);

		/* A framebuffer that nobody has drawn in is enabled too, and hides no text. */
		if (client)
			problem("To see text, end that program.",
				"The DRM client %s draws on the panel, through %s.", client, card);
		else if (!g_strcmp0(state, "enabled"))
			puts("Note: the panel's DRM device is on. If the console or a program\n"
			     "  hides your text, run 'sudo rmmod gpiolcd-drm'.");
	}
	globfree(&found);
}

/* Repaired damage gets only a note: the panel works, but its wires pick up noise. */
static void tell_of_repairs(const char *attributes, const char *name)
{
	g_autofree char *pattern = g_strdup_printf("^%s .* repairs=[1-9]", name);
	g_autofree char *counters = read_text_of(DEBUGFS_PATH, "gpiolcd");

	/* Without read-back, every refresh counts as a repair. */
	if (!exists(attributes, "device/of_node/hit,read-back") &&
	    !exists(attributes, "device/of_node/sitronix,read-back"))
		return;
	if (counters && g_regex_match_simple(pattern, counters, G_REGEX_MULTILINE, 0))
		puts("Note: the driver has found garbage on it, and repaired that. If it goes on,\n"
		     "  shorten the wires, add a capacitor at the module, or raise exec_us.");
}

/* Root's writing to a missing /dev/lcdN makes a file, which stays until a panel appears. */
static void check_stray_files(void)
{
	glob_t found;

	glob("/dev/lcd[0-9]*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *path = found.gl_pathv[i];
		g_autofree char *remedy = NULL;

		if (!g_file_test(path, G_FILE_TEST_IS_REGULAR) ||
		    exists(CLASS_PATH, strrchr(path, '/')))
			continue;
		remedy = g_strdup_printf("sudo rm %s; have its writer wait for dev-%s.device.",
					 path, strrchr(path, '/') + 1);
		problem(remedy, "%s is an ordinary file: root wrote to it with no panel there.",
			path);
	}
	globfree(&found);
}

/* Check the path given with --device, unless another check here has covered it. */
static void check_wanted(const char *path, bool any_panel)
{
	const char *remedy = any_panel ? "Give --device a panel that is named above." :
					 "The driver has no panel at all; put that right first.";
	bool usual_name = g_regex_match_simple("^/dev/lcd[0-9]+$", path, 0, 0);
	struct stat status;

	if (usual_name && (exists(CLASS_PATH, strrchr(path, '/')) ||
			   g_file_test(path, G_FILE_TEST_IS_REGULAR)))
		return;
	if (stat(path, &status))
		problem(remedy, "There is no panel at %s: %s.", path, strerror(errno));
	else if (!is_panel(&status))
		problem(remedy, "%s is not a gpiolcd device.", path);
}

/* @wanted is the path that the user would write to; or NULL. */
void check_panels(const char *wanted)
{
	glob_t panels;

	glob(CLASS_PATH "/lcd*", 0, NULL, &panels);
	for (size_t i = 0; i < panels.gl_pathc; i++) {
		const char *attributes = panels.gl_pathv[i], *name = strrchr(attributes, '/') + 1;
		g_autofree char *device = g_strconcat("/dev/", name, NULL);

		printf("The driver has a panel at %s.\n", device);
		check_device(attributes, device);
		check_knobs(attributes);
		check_drm(attributes);
		tell_of_repairs(attributes, name);
	}
	check_stray_files();
	if (wanted)
		check_wanted(wanted, panels.gl_pathc);
	globfree(&panels);
}
