using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.Playwright;

namespace SafeTest.Reuse;

/// <summary>A call that is on its way to Playwright's driver.</summary>
/// <param name="Target">The kind of object that it is made on, such as Page or Frame.</param>
/// <param name="Method">Its name in Playwright's protocol.</param>
/// <param name="IsUnanswered">Asks whether it still waits for its answer.</param>
internal sealed record DriverCall(string Target, string Method, Func<bool> IsUnanswered);

/// <summary>
/// Every use of something that Playwright does not make public. A test gets Playwright's own page, which cannot tell
/// what has been done to it. With a version that lacks one of these members, no page is reused.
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
    private static readonly Type? Timeouts = Find("Core.TimeoutSettings");

    private static readonly ConditionalWeakTable<object, object> Tapped = [];
    private static readonly ConditionalWeakTable<object, Action<DriverCall>> Listeners = [];

    public static bool AreKnown => ParentOf is not null && Objects is not null && Unanswered is not null && Timeouts is not null && Send?.PropertyType == typeof(Func<object, bool, Task>);

    /// <summary>Tells of each call on a context or anything in it before it is sent. An exception from the listener fails that call.</summary>
    public static void Listen(IBrowserContext context, Action<DriverCall> listener)
    {
        Listeners.Add(context, listener);
        var connection = ConnectionOf!.GetValue(context)!;
        lock (Tapped)
        {
            if (Tapped.TryAdd(connection, connection))
            {
                Tap(connection);
            }
        }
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

    private static void Tap(object connection)
    {
        var send = (Func<object, bool, Task>)Send!.GetValue(connection)!;
        var (objects, unanswered) = ((IDictionary)Objects!.GetValue(connection)!, (IDictionary)Unanswered!.GetValue(connection)!);
        Send.SetValue(connection, (Func<object, bool, Task>)((message, keepNulls) =>
        {
            var fields = (IDictionary)message;
            var (target, id) = (objects[fields["guid"]!], fields["id"]!);
            for (var owner = target; owner is not null; owner = ParentOf!.GetValue(owner))
            {
                if (Listeners.TryGetValue(owner, out var listener))
                {
                    listener(new(target!.GetType().Name, (string)fields["method"]!, () => unanswered.Contains(id)));
                }
            }

            return send(message, keepNulls);
        }));
    }
}
