using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using Microsoft.Playwright;
using SafeTest.Core.Waits;

namespace SafeTest.Browsers.Driver;

/// <summary>
/// Listens to Playwright's calls, through members that it does not make public. A test gets Playwright's own page, which has
/// no hook for what is done to it. With a version that lacks one of these members, no listener is called and no page is reused.
/// </summary>
internal static class PlaywrightInternals
{
    private const BindingFlags Any = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly Type? Owner = Find("Transport.ChannelOwner");
    private static readonly FieldInfo? ConnectionOf = Owner?.GetField("_connection", Any);
    private static readonly PropertyInfo? ParentOf = Owner?.GetProperty("Parent", Any);
    private static readonly PropertyInfo? Send = ConnectionOf?.FieldType.GetProperty("OnMessage", Any);
    private static readonly PropertyInfo? Objects = ConnectionOf?.FieldType.GetProperty("Objects", Any);
    private static readonly FieldInfo? Unanswered = ConnectionOf?.FieldType.GetField("_callbacks", Any);
    private static readonly PropertyInfo? AnswerOf = Find("Transport.ConnectionCallback")?.GetProperty("TaskCompletionSource", Any);
    private static readonly Type? Timeouts = Find("Core.TimeoutSettings");

    private static readonly ConditionalWeakTable<object, object> Tapped = [];
    private static readonly ConditionalWeakTable<object, Action<DriverCall>> Listeners = [];
    private static readonly AsyncLocal<bool> IsAside = new();

    public static bool AreKnown =>
        ParentOf is not null && Objects is not null && Unanswered is not null && Timeouts is not null
        && AnswerOf?.PropertyType == typeof(TaskCompletionSource<JsonElement?>)
        && Send?.PropertyType == typeof(Func<object, bool, Task>);

    /// <summary>Tells of each call on an object, or anything in it, before it is sent. An exception from the listener fails that call.</summary>
    public static void Listen(object target, Action<DriverCall> listener)
    {
        if (!AreKnown)
        {
            return;
        }

        var connection = ConnectionOf!.GetValue(target)!;
        lock (Tapped)
        {
            Listeners.TryGetValue(target, out var earlier);
            Listeners.AddOrUpdate(target, earlier + listener);
            if (Tapped.TryAdd(connection, connection))
            {
                Tap(connection);
            }
        }
    }

    /// <summary>Puts the wait limit on every call over this object's connection. <see cref="Listen"/> does so too.</summary>
    public static void LimitCalls(object connected) => Listen(connected, _ => { });

    /// <summary>Makes calls of SafeTest's own, which no listener hears of.</summary>
    public static async Task AsideAsync(Func<Task> calls)
    {
        IsAside.Value = true;
        await calls().ConfigureAwait(false);
    }

    /// <returns>What puts the event handlers and default time limits of a page or context back as they are now.</returns>
    public static Action Remember(object target)
    {
        var fields = target.GetType().GetFields(Any);
        var timeouts = fields.Where(field => field.FieldType == Timeouts).Select(field => field.GetValue(target)!);
        var values = fields.Where(field => field.FieldType.IsSubclassOf(typeof(Delegate))).Select(field => (Holder: target, Field: field))
            .Concat(timeouts.SelectMany(holder => Timeouts!.GetFields(Any).Select(field => (Holder: holder, Field: field))))
            .Where(each => !each.Field.IsInitOnly).Select(each => (each.Holder, each.Field, Value: each.Field.GetValue(each.Holder))).ToList();
        return () => values.ForEach(each => each.Field.SetValue(each.Holder, each.Value));
    }

    private static Type? Find(string name) => typeof(IPage).Assembly.GetType($"Microsoft.Playwright.{name}");

    private static TaskCompletionSource<JsonElement?> AnswerTo(object callback) => (TaskCompletionSource<JsonElement?>)AnswerOf!.GetValue(callback)!;

    private static void Tap(object connection)
    {
        var send = (Func<object, bool, Task>)Send!.GetValue(connection)!;
        var (objects, unanswered) = ((IDictionary)Objects!.GetValue(connection)!, (IDictionary)Unanswered!.GetValue(connection)!);

        // Playwright sends one message at a time, and a call that has waited comes from outside its queue.
        var turn = new SemaphoreSlim(1);
        Send.SetValue(connection, (Func<object, bool, Task>)((message, keepNulls) =>
        {
            var fields = (IDictionary)message;
            var call = Announce(fields, objects, unanswered);
            if (call is not null && unanswered[fields["id"]!] is { } callback)
            {
                _ = CallLimits.WatchAsync(call, AnswerTo(callback));
            }

            if (call?.Preparation is not { } preparation)
            {
                return WaitLimit.WaitAsync(SendAsync(fields, keepNulls), "Playwright's driver to take a call");
            }

            _ = Task.Run(() => SendLaterAsync(preparation, fields, keepNulls));
            return Task.CompletedTask;
        }));

        async Task SendAsync(IDictionary message, bool keepNulls)
        {
            await turn.WaitAsync().ConfigureAwait(false);
            try
            {
                await send(message, keepNulls).ConfigureAwait(false);
            }
            finally
            {
                turn.Release();
            }
        }

        async Task SendLaterAsync(Func<Task> preparation, IDictionary message, bool keepNulls)
        {
            // The call that is being prepared has the limit.
            WaitLimit.Lift();
            try
            {
                await AsideAsync(preparation).ConfigureAwait(false);
                await SendAsync(message, keepNulls).ConfigureAwait(false);
            }
            catch (Exception exception)
            {
                if (unanswered[message["id"]!] is { } callback)
                {
                    unanswered.Remove(message["id"]!);
                    AnswerTo(callback).TrySetException(exception);
                }
            }
        }
    }

    private static DriverCall? Announce(IDictionary message, IDictionary objects, IDictionary unanswered)
    {
        var (target, id, metadata) = (objects[message["guid"]!], message["id"]!, (IDictionary)message["metadata"]!);
        if (target is null)
        {
            return null;
        }

        var arguments = (IDictionary<string, object>)message["params"]!;
        var call = new DriverCall(target, (string)message["method"]!, arguments, () => unanswered.Contains(id))
        {
            Title = metadata["title"] as string,
            Timeout = metadata["timeout"] as float?,
        };
        if (IsAside.Value)
        {
            // If a wait for an element fails, it is all that a trace has of the call that it held back.
            metadata["internal"] = message["method"] is not "waitForSelector";
            return call;
        }

        for (var owner = target; owner is not null; owner = ParentOf!.GetValue(owner))
        {
            if (Listeners.TryGetValue(owner, out var listener))
            {
                listener(call);
            }
        }

        return call;
    }
}
