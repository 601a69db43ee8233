// SPDX-License-Identifier: GPL-2.0-only
/* Running lcd-picture, so that no picture can slow down or bring down lcdctl itself. */
#include <fcntl.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "picture.h"

#define MAX_ANSWER_SIZE	MIB
/* The dynamic linker's status for a missing library */
#define EXIT_CANNOT_RUN	127

/* The helper is beside lcdctl in a checkout, and in libexec once installed. */
static char *find_helper(void)
{
	static const char *const places[] = { ".", "../libexec/gpiolcd" };
	g_autofree char *self = g_file_read_link("/proc/self/exe", NULL);
	g_autofree char *home = g_path_get_dirname(self ?: "/");

	for (size_t i = 0; i < ARRAY_SIZE(places); i++) {
		char *path = g_build_filename(home, places[i], PICTURE_HELPER, NULL);

		if (!access(path, X_OK))
			return path;
		g_free(path);
	}
	die("pictures need gdk-pixbuf: install libgdk-pixbuf-2.0-dev, and build lcdctl again");
}

void require_picture_helper(void)
{
	g_free(find_helper());
}

G_NORETURN static void become_helper(const char *path, char **argv, int input, int output)
{
	sigset_t none;

	sigemptyset(&none);
	sigprocmask(SIG_SETMASK, &none, NULL);
	prctl(PR_SET_PDEATHSIG, SIGKILL);
	dup2(input, STDIN_FILENO);
	dup2(output, STDOUT_FILENO);
	dup2(open("/dev/null", O_WRONLY | O_CLOEXEC), STDERR_FILENO);
	execv(path, argv);
	_exit(EXIT_CANNOT_RUN);
}

G_NORETURN static void explain_failure(const char *subject, int status, const char *answer)
{
	/* Ctrl-C reaches the helper too. */
	if (interrupted())
		exit(EXIT_FAILURE);
	if (WIFEXITED(status) && WEXITSTATUS(status) == EXIT_CANNOT_RUN)
		die("pictures need gdk-pixbuf: install libgdk-pixbuf-2.0-0");
	if (WIFEXITED(status))
		die("%.*s", (int)strcspn(answer, "\n"), answer);
	if (WTERMSIG(status) == SIGXCPU)
		die("%s: time ran out while it was decoded", subject);
	/* When memory runs out, GLib aborts the helper or the kernel kills it. */
	die("%s: memory ran out, or the file is broken: " PICTURE_HELPER " ended with '%s'",
	    subject, strsignal(WTERMSIG(status)));
}

/* Returns what the helper prints. @subject is for messages. */
static char *run_helper(char **argv, int input, const char *subject, size_t *size)
{
	g_autofree char *path = find_helper();
	int ends[2], status;
	char *answer;
	pid_t helper;

	/* If lcdctl's parent left SIGCHLD ignored, waitpid() would get no status. */
	signal(SIGCHLD, SIG_DFL);
	helper = pipe2(ends, O_CLOEXEC) ? -1 : fork();
	if (!helper)
		become_helper(path, argv, input, ends[1]);
	if (helper < 0)
		die("%s: %s", path, strerror(errno));
	close(ends[1]);
	answer = read_all(ends[0], MAX_ANSWER_SIZE, size);
	if (!answer || waitpid(helper, &status, 0) < 0)
		die("%s: %s", path, strerror(errno));
	close(ends[0]);
	if (status)
		explain_failure(subject, status, answer);
	return answer;
}

struct picture *picture_decode(const char *path, int width, int height, int scale)
{
	g_autofree char *across = g_strdup_printf("%d", width);
	g_autofree char *down = g_strdup_printf("%d", height);
	g_autofree char *how = g_strdup_printf("%d", scale);
	struct picture *picture;
	size_t size;

	picture = (void *)run_helper((char *[]){ PICTURE_HELPER, "decode", (char *)path, across,
						 down, how, NULL }, STDIN_FILENO, path, &size);
	if (size != picture_size(width, height) || picture->width > width ||
	    picture->height > height)
		die(PICTURE_HELPER " does not belong to this lcdctl; install both again");
	return picture;
}

/* Returns the bytes of a PNG file. */
char *picture_encode(const u8 *rgb, int width, int height, size_t *size)
{
	g_autofree char *across = g_strdup_printf("%d", width);
	g_autofree char *down = g_strdup_printf("%d", height);
	int input = memfd_create("pixels", MFD_CLOEXEC);
	ssize_t count = width * height * RGB_SIZE;
	char *png;

	if (input < 0 || pwrite(input, rgb, count, 0) != count)
		die("--png: %s", strerror(errno));
	png = run_helper((char *[]){ PICTURE_HELPER, "encode", across, down, NULL }, input,
			 "--png", size);
	close(input);
	return png;
}
