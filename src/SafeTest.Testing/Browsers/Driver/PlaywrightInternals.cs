using System.Collections;
using System.Reflection;
using System.Text.Json;
using Microsoft.Playwright;

namespace SafeTest.Browsers.Driver;

/// <summary>
/// The members of Playwright that SafeTest needs and Playwright does not make public.
/// With a version that lacks one of them, no listener is called and no page is reused.
/// </summary>
internal static class PlaywrightInternals
{
    public const BindingFlags AnyInstance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly Type? ChannelOwner = Find("Transport.ChannelOwner");
    private static readonly FieldInfo? Connection = ChannelOwner?.GetField("_connection", AnyInstance);
    private static readonly PropertyInfo? Parent = ChannelOwner?.GetProperty("Parent", AnyInstance);
    private static readonly PropertyInfo? Sender = Connection?.FieldType.GetProperty("OnMessage", AnyInstance);
    private static readonly PropertyInfo? Objects = Connection?.FieldType.GetProperty("Objects", AnyInstance);
    private static readonly FieldInfo? Callbacks = Connection?.FieldType.GetField("_callbacks", AnyInstance);
    private static readonly PropertyInfo? Answer = Find("Transport.ConnectionCallback")?.GetProperty("TaskCompletionSource", AnyInstance);

    /// <summary>The class in which a page or context has its default time limits.</summary>
    public static Type? TimeoutSettings { get; } = Find("Core.TimeoutSettings");

    /// <summary>Whether this version of Playwright has all the members. The methods of this class need that.</summary>
    public static bool AreKnown =>
        Parent is not null && Objects is not null && Callbacks is not null && TimeoutSettings is not null
        && Answer?.PropertyType == typeof(TaskCompletionSource<JsonElement?>)
        && Sender?.PropertyType == typeof(Func<object, bool, Task>);

    public static object ConnectionOf(object target) => Connection!.GetValue(target)!;

    /// <summary>The object that contains this one, as a context contains a page.</summary>
    public static object? ParentOf(object target) => Parent!.GetValue(target);

    /// <summary>A connection's pages, frames and other objects, by their guid.</summary>
    public static IDictionary ObjectsOf(object connection) => (IDictionary)Objects!.GetValue(connection)!;

    /// <summary>The callbacks of a connection's unanswered calls, by the call's id.</summary>
    public static IDictionary CallbacksOf(object connection) => (IDictionary)Callbacks!.GetValue(connection)!;

    public static TaskCompletionSource<JsonElement?> AnswerOf(object callback) =>
        (TaskCompletionSource<JsonElement?>)Answer!.GetValue(callback)!;

    /// <summary>The function that sends a connection's messages. It takes a message, and whether to keep the nulls in it.</summary>
    public static Func<object, bool, Task> SenderOf(object connection) => (Func<object, bool, Task>)Sender!.GetValue(connection)!;

    public static void SetSender(object connection, Func<object, bool, Task> sender) => Sender!.SetValue(connection, sender);

    private static Type? Find(string name) => typeof(IPage).Assembly.GetType($"Microsoft.Playwright.{name}");
}
