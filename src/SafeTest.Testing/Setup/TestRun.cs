using System.Collections.Concurrent;
using System.ComponentModel;
using System.Reflection;

namespace SafeTest.Setup;

/// <summary>All tests of one assembly, as far as they share a <see cref="SafeTestSetup"/>. Not for use in source code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TestRun
{
    private static readonly ConcurrentDictionary<Assembly, Lazy<TestRun>> All = new();

    private TestRun(Assembly tests)
    {
        if (tests.GetTypes().SingleOrDefault(type => !type.IsAbstract && type.IsSubclassOf(typeof(SafeTestSetup))) is { } setup)
        {
            ((SafeTestSetup)Activator.CreateInstance(setup)!).Configure(Options);
        }
    }

    internal SafeTestOptions Options { get; } = new();

    /// <summary>For a test runner's adapter: the last test of an assembly has ended. Throws if a hook does.</summary>
    public static async Task EndAsync(Assembly tests)
    {
        foreach (var hook in All.TryGetValue(tests, out var run) ? run.Value.Options.AfterAllHooks : [])
        {
            await hook().ConfigureAwait(false);
        }
    }

    internal static TestRun Of(Assembly tests) => All.GetOrAdd(tests, _ => new(() => new(tests))).Value;
}
