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
            return [.. RowsOf(testClass, method).Select(row => (new TestDescription(testClass, method, row, method).RowKey!, ValueText.OfCall(row)[1..^1]))];
        }
        catch (Exception exception)
        {
            throw new DeepLinkException("The test's data rows could not be listed.", exception);
        }
    }

    public Task<DeepLinkSession> StartAsync(Type testClass, string method, int? row, Uri address, IServiceProvider services) => Detached.Run(async () =>
    {
        var (framework, test) = (FrameworkOf(testClass), Find(testClass, method));
        var arguments = row is { } index ? RowsOf(testClass, method).ElementAt(index) : null;
        var visited = new DeepLinkTest(framework, testClass, test, arguments, new(address, services) { RunsInBrowser = testClass.Assembly.GetCustomAttribute<AppUnderTestAttribute>()?.RunsInBrowser == true });
        return await visited.StartAsync(async () =>
        {
            foreach (var initializer in framework.SharedInitializers(testClass))
            {
                // One that is inherited runs for each class.
                var key = (initializer, testClass.IsAssignableTo(initializer.DeclaringType) && initializer.DeclaringType!.IsAbstract ? testClass : null);
                await initialized.GetOrAdd(key, _ => new(() => DeepLinkTest.CallAsync(initializer, OwnerOf(initializer), [framework.CreateContext(test, null)]))).Value;
            }
        });
    });

    private static TestFrameworkAttribute FrameworkOf(Type testClass) =>
        testClass.GetCustomAttribute<TestFrameworkAttribute>() ?? throw new DeepLinkException($"{testClass.Name} does not derive from SafePageTest.");

    private static MethodInfo Find(Type testClass, string method) => testClass.GetMethods().First(each => each.Name == method);

    private static IEnumerable<object?[]> RowsOf(Type testClass, string method) => FrameworkOf(testClass).Rows(Find(testClass, method));

    private object? OwnerOf(MethodInfo initializer) =>
        initializer.IsStatic ? null : owners.GetOrAdd(initializer.ReflectedType!, type => new(() => Activator.CreateInstance(type, nonPublic: true)!)).Value;
}
