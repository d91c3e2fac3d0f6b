package org.zerocross.runtime.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pf4j.AbstractPluginManager;
import org.pf4j.CompoundPluginRepository;
import org.pf4j.DefaultExtensionFactory;
import org.pf4j.DefaultExtensionFinder;
import org.pf4j.DefaultPluginFactory;
import org.pf4j.DefaultVersionManager;
import org.pf4j.ExtensionFactory;
import org.pf4j.ExtensionFinder;
import org.pf4j.JarPluginLoader;
import org.pf4j.ManifestPluginDescriptorFinder;
import org.pf4j.PluginClassLoader;
import org.pf4j.PluginDescriptor;
import org.pf4j.PluginDescriptorFinder;
import org.pf4j.PluginFactory;
import org.pf4j.PluginLoader;
import org.pf4j.PluginRepository;
import org.pf4j.PluginStatusProvider;
import org.pf4j.VersionManager;

/**
 * A PF4J manager for one jar only: within a manager, one plugin's fault can stop all the others. It only reads. PF4J's
 * ready-made managers unpack a file named *.zip over the folder of that name, and keep lists beside the jars.
 */
final class SingleJarManager extends AbstractPluginManager {
    /**
     * These come from the host even if a plugin bundles them, as a second copy would be of other types. SLF4J's API is
     * among them because PF4J hands every {@code Plugin} a logger.
     */
    private static final Pattern HOST_CLASS =
            Pattern.compile("(org\\.zerocross(\\.(spi|internal|kernels|events|linear|runtime)(\\.\\w+)*)?"
                    + "|org\\.slf4j(\\.(spi|event|helpers))?)\\.[^.]+");

    private @Nullable PluginClassLoader loader;

    private SingleJarManager(Path folder) {
        super(folder);
    }

    static SingleJarManager beside(Path jar) {
        return new SingleJarManager(jar.toAbsolutePath().resolveSibling("."));
    }

    @Override
    protected PluginLoader createPluginLoader() {
        return new JarPluginLoader(this) {
            @Override
            public boolean isApplicable(Path jar) {
                return true;
            }

            @Override
            public ClassLoader loadPlugin(Path jar, PluginDescriptor descriptor) {
                return open(jar, descriptor);
            }
        };
    }

    private ClassLoader open(Path jar, PluginDescriptor descriptor) {
        loader = new PluginClassLoader(this, descriptor, SingleJarManager.class.getClassLoader()) {
            @Override
            protected boolean shouldDelegateToParent(String className) {
                return HOST_CLASS.matcher(className).matches() || super.shouldDelegateToParent(className);
            }
        };
        loader.addFile(jar.toFile());
        return loader;
    }

    /** The file is a jar, whatever its name ends in. */
    @Override
    protected PluginDescriptorFinder createPluginDescriptorFinder() {
        return new ManifestPluginDescriptorFinder() {
            @Override
            protected Manifest readManifest(Path jar) {
                return readManifestFromJar(jar);
            }
        };
    }

    /** A jar is in use because it is in the folder, whatever enabled.txt or disabled.txt may lie beside it. */
    @Override
    protected PluginStatusProvider createPluginStatusProvider() {
        return new PluginStatusProvider() {
            @Override
            public boolean isPluginDisabled(String pluginId) {
                return false;
            }

            @Override
            public void disablePlugin(String pluginId) {}

            @Override
            public void enablePlugin(String pluginId) {}
        };
    }

    /** An empty one, which finds nothing and deletes nothing. */
    @Override
    protected PluginRepository createPluginRepository() {
        return new CompoundPluginRepository();
    }

    @Override
    protected PluginFactory createPluginFactory() {
        return new DefaultPluginFactory();
    }

    @Override
    protected ExtensionFactory createExtensionFactory() {
        return new DefaultExtensionFactory();
    }

    @Override
    protected ExtensionFinder createExtensionFinder() {
        return new DefaultExtensionFinder(this);
    }

    @Override
    protected VersionManager createVersionManager() {
        return new DefaultVersionManager();
    }

    /** Stops the plugin and closes its jar, however far it got and whatever it throws. */
    void release() {
        try (PluginClassLoader open = loader) {
            if (open != null) {
                stopPlugins();
            }
        } catch (IOException | RuntimeException | LinkageError e) {
            System.err.println("Warning: A plugin in " + getPluginsRoot() + " did not stop cleanly: " + e);
        }
    }
}
