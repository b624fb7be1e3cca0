using System.Collections.Concurrent;
using System.Reflection;
using SafeTest.AspNetCore.DeepLinks;
using SafeTest.Core;
using SafeTest.Core.Values;
using SafeTest.Hosting;
using SafeTest.Links;
using SafeTest.Sessions;

namespace SafeTest.Lifecycle.DeepLinks;

/// <summary>Runs tests inside their app, for deep links. The app creates this by name once it has loaded the tests.</summary>
internal sealed class DeepLinkRunner : IDeepLinkRunner
{
    private readonly ConcurrentDictionary<(MethodInfo, Type?), Lazy<Task>> initialized = new();
    private readonly ConcurrentDictionary<Type, Lazy<object>> owners = new();

    public IReadOnlyList<(string Key, string Label)> Rows(Type testClass, string method)
    {
        try
        {
            return [.. RowsOf(testClass, method).Select(Describe)];
        }
        catch (Exception exception)
        {
            throw new DeepLinkException("The test's data rows could not be listed.", exception);
        }

        (string Key, string Label) Describe(object?[] row)
        {
            var test = new TestDescription(testClass, method, row, method);
            return (test.RowKey!, ValueText.OfCall(row)[1..^1]);
        }
    }

    public Task<DeepLinkSession> StartAsync(Type testClass, string method, int? row, Uri address, IServiceProvider services) =>
        Detached.Run(() =>
        {
            var framework = FrameworkOf(testClass);
            var test = Find(testClass, method);
            var arguments = row is { } index ? RowsOf(testClass, method).ElementAt(index) : null;
            var project = testClass.Assembly.GetCustomAttribute<AppUnderTestAttribute>();
            var app = new SafeTestApp(address, services) { RunsInBrowser = project?.RunsInBrowser == true };
            var linked = new DeepLinkTest(framework, testClass, test, arguments, app);
            return linked.StartAsync(() => InitializeAsync(framework, testClass, test));
        });

    private static TestFrameworkAttribute FrameworkOf(Type testClass) =>
        testClass.GetCustomAttribute<TestFrameworkAttribute>()
        ?? throw new DeepLinkException($"{testClass.Name} does not derive from SafePageTest.");

    private static MethodInfo Find(Type testClass, string method) => testClass.GetMethods().First(each => each.Name == method);

    private static IEnumerable<object?[]> RowsOf(Type testClass, string method) => FrameworkOf(testClass).Rows(Find(testClass, method));

    /// <summary>Runs each shared initializer once. An inherited initializer runs once for each class.</summary>
    private async Task InitializeAsync(TestFrameworkAttribute framework, Type testClass, MethodInfo test)
    {
        foreach (var initializer in framework.SharedInitializers(testClass))
        {
            var isInherited = testClass.IsAssignableTo(initializer.DeclaringType) && initializer.DeclaringType!.IsAbstract;
            Task RunAsync() => DeepLinkTest.CallAsync(initializer, OwnerOf(initializer), [framework.CreateContext(test, null)]);
            await initialized.GetOrAdd((initializer, isInherited ? testClass : null), _ => new(RunAsync)).Value;
        }
    }

    private object? OwnerOf(MethodInfo initializer)
    {
        if (initializer.IsStatic)
        {
            return null;
        }

        return owners.GetOrAdd(initializer.ReflectedType!, type => new(() => Activator.CreateInstance(type, nonPublic: true)!)).Value;
    }
}
