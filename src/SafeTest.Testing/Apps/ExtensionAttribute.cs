using System.ComponentModel;
using SafeTest.Apps;
using SafeTest.Core.Tests;
using SafeTest.Points;

namespace SafeTest.Hosting;

/// <summary>Lets another package of SafeTest take part in an assembly's tests. The build adds it. Not for use in source code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly)]
public abstract class ExtensionAttribute : Attribute
{
    private protected ExtensionAttribute()
    {
    }

    /// <summary>What to start if the tests reference no app.</summary>
    internal abstract BareApp? App { get; }

    /// <summary>Called in the constructor of each test, also for a deep link or a sign-in. It must not throw.</summary>
    internal abstract void BeginTest(TestState test, SafeTestAppOptions options);

    /// <summary>Throws if a test cannot use an app, or cannot override these points in it.</summary>
    internal abstract void Check(IAppUnderTest app, IEnumerable<PointInfo> overridden);

    /// <summary>Says why an override may never have been called. Null for a point that is not this extension's.</summary>
    internal abstract string? ExplainUnused(PointInfo point, TestState test);
}
