using System.Collections.Concurrent;
using System.Reflection;
using SafeTest.AspNetCore.Metadata;
using SafeTest.Hosting;
using SafeTest.Protocol.Messages;

namespace SafeTest.Apps.Elsewhere;

/// <summary>Compares the app that is running with the one that the tests were built against.</summary>
internal sealed class BuildCheck
{
    private static readonly ConcurrentDictionary<Assembly, BuildCheck> Checks = new();

    private readonly string? app;

    private BuildCheck(Assembly tests)
    {
        app = tests.GetCustomAttribute<AppUnderTestAttribute>()?.AssemblyName;
        var roots = new[] { tests, app is null ? null : Assemblies.TryLoad(app) }.OfType<Assembly>();
        var woven = roots.SelectMany(Assemblies.Around).Where(each => each != tests && Assemblies.IsWoven(each));
        Names = [.. woven.Select(each => each.GetName().Name).Prepend(app).OfType<string>().Distinct()];
    }

    /// <summary>The app's own assembly, and those that have override points or components.</summary>
    public IReadOnlyList<string> Names { get; }

    public static BuildCheck Of(Assembly tests) => Checks.GetOrAdd(tests, key => new(key));

    public void Verify(Uri address, AppDescription description)
    {
        // An assembly that the app lacks is a helper of the tests, unless it is the app's own.
        var theirs = Names.Zip(description.Shapes, (name, shape) => (Name: name, Shape: shape)).ToList();
        if (theirs.Contains((app!, null)))
        {
            throw new SafeTestException(
                $"The builds do not match: the app at {address} is {description.Name}, and the tests are for {app}. Check SAFETEST_URL.");
        }

        var different = theirs.Where(each => each.Shape is not null && each.Shape != BuildShape.Of(each.Name)).ToList();
        if (different.Count > 0)
        {
            var names = string.Join(" and ", different.Select(each => each.Name));
            throw new SafeTestException(
                $"The builds do not match: in the app at {address}, the types, members or override points of {names} "
                + "are not those that the tests were built against. "
                + "Build the app and the tests from the same source, both with SafeTest on, and start the app again.");
        }
    }
}
