/* A Go runtime starts only once, so after fork() the child needs another copy of
 * the library. The loader shares a file that it knows, hence a copy in memory. */
#define _GNU_SOURCE
#include "runtime.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <limits.h>
#include <link.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/sendfile.h>
#include <sys/stat.h>
#include <unistd.h>

static struct {
	char path[PATH_MAX];
	struct stat file;
	uintptr_t base;
} original;

/* This runs before the program can change its directory. */
__attribute__((constructor)) static void find_original(void)
{
	Dl_info info;
	if (dladdr(&original, &info) && realpath(info.dli_fname, original.path) && stat(original.path, &original.file) == 0)
		original.base = (uintptr_t)info.dli_fbase;
}

static int is_original(int fd)
{
	struct stat now;
	return fstat(fd, &now) == 0 && now.st_dev == original.file.st_dev && now.st_ino == original.file.st_ino &&
	       now.st_size == original.file.st_size && now.st_mtime == original.file.st_mtime;
}

/* Returns a file in memory with the library's contents, or -1. */
static int copy_original(void)
{
	int source = open(original.path, O_RDONLY | O_CLOEXEC);
	if (source < 0)
		return -1;
	int copy = is_original(source) ? memfd_create("libogive", MFD_CLOEXEC) : -1;
	for (off_t done = 0; copy >= 0 && done < original.file.st_size;) {
		if (sendfile(copy, source, &done, original.file.st_size - done) <= 0) {
			close(copy);
			copy = -1;
		}
	}
	close(source);
	return copy;
}

static void *load(int fd)
{
	/* The loader also knows files by name, so each generation adds a slash. */
	static char slashes[256];
	size_t generation = strlen(slashes);
	if (generation + 1 == sizeof slashes)
		return NULL;
	slashes[generation] = '/';

	char path[sizeof slashes + 32];
	snprintf(path, sizeof path, "/proc/self/fd/%s%d", slashes, fd);
	return dlopen(path, RTLD_NOW | RTLD_LOCAL);
}

starter *reload(starter *start)
{
	int fd = copy_original();
	if (fd < 0)
		return NULL;
	void *library = load(fd);
	close(fd);

	struct link_map *copy;
	if (!library || dlinfo(library, RTLD_DI_LINKMAP, &copy) != 0)
		return NULL;
	return (starter *)((uintptr_t)start - original.base + copy->l_addr);
}
