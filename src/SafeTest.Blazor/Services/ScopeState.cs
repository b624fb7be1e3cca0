using System.Collections.Concurrent;

namespace SafeTest.Blazor.Services;

/// <summary>What SafeTest keeps for one scope of the app's container.</summary>
internal sealed class ScopeState : IDisposable, IAsyncDisposable
{
    private static readonly AsyncLocal<bool> InTestCode = new();

    private readonly ConcurrentDictionary<Replacement, object?> shared = new();
    private readonly ConcurrentStack<object> owned = new();
    private volatile bool isSingleTest;

    /// <summary>False for a scope that the app has made for itself, since a singleton may keep that scope for later tests.</summary>
    public bool EndsWithTest => isSingleTest || InTestCode.Value || OperatingSystem.IsBrowser();

    /// <summary>Marks the rest of the caller as a test's own code. The scopes that such code uses end with the test.</summary>
    public static void BeginTestCode() => InTestCode.Value = true;

    /// <summary>Marks the scope of a request or a circuit.</summary>
    public void MarkSingleTest() => isSingleTest = true;

    /// <summary>This scope's one instance of a replacement, for a container that does not keep it.</summary>
    public object? Share(Replacement replacement, Func<object?> create) => shared.GetOrAdd(replacement, _ => create());

    /// <summary>Disposes an instance when this scope ends.</summary>
    public T Own<T>(T instance)
    {
        if (instance is IDisposable or IAsyncDisposable)
        {
            owned.Push(instance);
        }

        return instance;
    }

    public void Dispose()
    {
        while (owned.TryPop(out var instance))
        {
            if (instance is IDisposable disposable)
            {
                disposable.Dispose();
            }
            else
            {
                ((IAsyncDisposable)instance).DisposeAsync().AsTask().GetAwaiter().GetResult();
            }
        }
    }

    public async ValueTask DisposeAsync()
    {
        while (owned.TryPop(out var instance))
        {
            if (instance is IAsyncDisposable disposable)
            {
                await disposable.DisposeAsync().ConfigureAwait(false);
            }
            else
            {
                ((IDisposable)instance).Dispose();
            }
        }
    }
}
