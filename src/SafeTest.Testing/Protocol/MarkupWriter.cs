using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using System.Reflection;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.RenderTree;
using SafeTest.Blazor.Staging;
using SafeTest.Protocol.Values;
using SafeTest.Reflection;

namespace SafeTest.Protocol;

/// <summary>Runs a test's markup here, and writes the frames that it gives. Its callbacks stay here, and cross as numbers.</summary>
[SuppressMessage("Usage", "BL0006", Justification = "Frames are the only form in which a fragment can be read.")]
internal sealed class MarkupWriter
{
    private readonly Peer link;
    private readonly ValueWriter values;
    private string parameter = "";

    public MarkupWriter(Peer link)
    {
        this.link = link;
        values = new ValueWriter(link, "The test's markup") { ListsSequences = true, Special = WriteSpecial };
    }

    public static JsonNode? RunCallback(Peer link, int id, JsonArray offers)
    {
        var (name, target, method) = link.Kept<(string, object, MethodInfo)>(id);
        link.ExpectSignature(method);
        var arguments = new ReceivedArguments(link, name, method.GetParameters(), offers);
        var result = arguments.Use(() => method.Invoke(target, BindingFlags.DoNotWrapExceptions, null, arguments.Values, null));
        return link.Failing(() => new MarkupWriter(link).values.WritePart($"the result of {name}", result, method.ReturnType, typeof(object)));
    }

    public JsonArray Write(RenderFragment fragment)
    {
        using var builder = new RenderTreeBuilder();
        fragment(builder);
        var frames = builder.GetFrames();
        return Write(frames.Array.AsSpan(0, frames.Count), null);
    }

    private static bool IsEventCallback(Type type) => type == typeof(EventCallback) || TypeHierarchy.FindGeneric(type, typeof(EventCallback<>)) is not null;

    private JsonArray Write(ReadOnlySpan<RenderTreeFrame> frames, Type? component)
    {
        var written = new JsonArray();
        while (!frames.IsEmpty)
        {
            var frame = frames[0];
            var length = RoutedMarkup.LengthOf(frame);
            if (Write(frame, frames[1..length], component) is { } node)
            {
                node["at"] = frame.Sequence;
                written.Add(node);
            }

            frames = frames[length..];
        }

        return written;
    }

    private JsonObject? Write(RenderTreeFrame frame, ReadOnlySpan<RenderTreeFrame> inside, Type? component) => frame.FrameType switch
    {
        RenderTreeFrameType.Text => Node("text", null, frame.TextContent),
        RenderTreeFrameType.Markup => Node("markup", null, frame.MarkupContent),
        RenderTreeFrameType.Region => Node("region", null, null, Write(inside, null)),
        RenderTreeFrameType.Element => Node("element", frame.ElementName, frame.ElementKey, Write(inside, null)),
        RenderTreeFrameType.Component => Node("component", TypeNames.Full(frame.ComponentType), frame.ComponentKey, Write(inside, frame.ComponentType)),
        RenderTreeFrameType.NamedEvent => Node("namedEvent", frame.NamedEventType, frame.NamedEventAssignedName),
        RenderTreeFrameType.Attribute => Attribute(frame, component),
        RenderTreeFrameType.ComponentRenderMode => link.IsBrowser ? null : Node("renderMode", null, frame.ComponentRenderMode),
        _ => throw new BoundaryException($"The test's markup has an @ref, but what it refers to is in {link.Place}. Reach a component with BridgeAsync, and an element with a locator."),
    };

    private JsonObject Node(string kind, string? text, object? value, JsonArray? inside = null) =>
        new() { ["kind"] = kind, ["text"] = text, ["value"] = values.WritePart("", value, typeof(object)), ["inside"] = inside };

    private JsonObject Attribute(RenderTreeFrame frame, Type? component)
    {
        // The renderer would tell a handler's target of the event, so that it renders again.
        var value = component is null && frame.AttributeValue is MulticastDelegate handler ? new EventCallback(handler.Target as IHandleEvent, handler) : frame.AttributeValue;
        var declared = component?.GetProperties().FirstOrDefault(property => property.Name == frame.AttributeName)?.PropertyType ?? typeof(object);
        parameter = component is null ? frame.AttributeName : $"{TypeNames.Short(component)}.{frame.AttributeName}";
        return new()
        {
            ["kind"] = component is null ? "attribute" : "parameter",
            ["text"] = frame.AttributeName,
            ["updates"] = frame.AttributeEventUpdatesAttributeName,
            ["value"] = values.WritePart($" {parameter}", value, declared, typeof(object)),
        };
    }

    private JsonObject? WriteSpecial(object value)
    {
        var type = value.GetType();
        if (value is RenderFragment fragment)
        {
            return new() { ["frames"] = Write(fragment) };
        }

        if (value is LambdaExpression { Parameters: [] } field)
        {
            return new() { ["field"] = TypeNames.Full(field.ReturnType) };
        }

        var method = value is Delegate ? type.GetMethod("Invoke")
            : IsEventCallback(type) && (bool?)type.GetProperty(nameof(EventCallback.HasDelegate))?.GetValue(value) == true
                ? type.GetMethods().Single(each => each.Name == nameof(EventCallback.InvokeAsync) && each.GetParameters().Length == 1)
                : null;
        return method is null ? null : new() { ["callback"] = link.Keep((parameter, value, method)), ["as"] = TypeNames.Full(type) };
    }
}
