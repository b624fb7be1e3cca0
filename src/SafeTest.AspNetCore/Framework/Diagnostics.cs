using System.Diagnostics;

namespace SafeTest.AspNetCore.Framework;

/// <summary>Subscribes to the framework's diagnostic events, which need no line in the app.</summary>
internal static class Diagnostics
{
    /// <summary>Listens to every source of a name, present and future.</summary>
    public static IDisposable Listen(string source, Func<string, object?, bool> wants, Action<string, object?> handle) =>
        DiagnosticListener.AllListeners.Subscribe(new Observer<DiagnosticListener>(listener =>
        {
            if (listener.Name == source)
            {
                Listen(listener, wants, handle);
            }
        }));

    public static void Listen(DiagnosticListener listener, Func<string, object?, bool> wants, Action<string, object?> handle)
    {
        var observer = new Observer<KeyValuePair<string, object?>>(written => handle(written.Key, written.Value));
        listener.Subscribe(observer, (name, subject, _) => wants(name, subject));
    }

    /// <summary>Reads a property of an event's payload, whose type is not public.</summary>
    public static T? Read<T>(object? payload, string property)
        where T : class => payload?.GetType().GetProperty(property)?.GetValue(payload) as T;

    private sealed class Observer<T>(Action<T> onNext) : IObserver<T>
    {
        public void OnNext(T value) => onNext(value);

        public void OnCompleted()
        {
        }

        public void OnError(Exception error)
        {
        }
    }
}
