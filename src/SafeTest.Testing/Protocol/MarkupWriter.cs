using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using System.Reflection;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.RenderTree;
using SafeTest.Blazor.Staging;
using SafeTest.Core.Points;
using SafeTest.Protocol.Messages;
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

    public static JsonNode? RunCallback(Peer link, FromApp.Callback request)
    {
        var (name, target, method) = link.GetRegistered<(string, object, MethodInfo)>(request.Id);
        var signature = PointSignature.Of(method);
        link.ExpectAll(signature.Types);
        var arguments = new ReceivedArguments(link, name, signature.Parameters, request.Arguments);
        var result = arguments.Use(() => method.Invoke(target, BindingFlags.DoNotWrapExceptions, null, arguments.Values, null));
        var writer = new MarkupWriter(link).values;
        return link.RunConversion(() => writer.WritePart($"the result of {name}", result, signature.Result, typeof(object)));
    }

    public JsonArray Write(RenderFragment fragment)
    {
        using var builder = new RenderTreeBuilder();
        fragment(builder);
        var frames = builder.GetFrames();
        return Write(frames.Array.AsSpan(0, frames.Count), null);
    }

    /// <summary>The method that runs a delegate, or an event callback that has one. Null for any other value.</summary>
    private static MethodInfo? InvokeMethodOf(object value)
    {
        var type = value.GetType();
        if (value is Delegate)
        {
            return type.GetMethod("Invoke");
        }

        var isEventCallback = type == typeof(EventCallback) || TypeHierarchy.FindGeneric(type, typeof(EventCallback<>)) is not null;
        if (!isEventCallback || (bool?)type.GetProperty(nameof(EventCallback.HasDelegate))?.GetValue(value) != true)
        {
            return null;
        }

        return type.GetMethods().Single(each => each.Name == nameof(EventCallback.InvokeAsync) && each.GetParameters().Length == 1);
    }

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
        RenderTreeFrameType.Component =>
            Node("component", TypeNames.Full(frame.ComponentType), frame.ComponentKey, Write(inside, frame.ComponentType)),
        RenderTreeFrameType.NamedEvent => Node("namedEvent", frame.NamedEventType, frame.NamedEventAssignedName),
        RenderTreeFrameType.Attribute => Attribute(frame, component),
        RenderTreeFrameType.ComponentRenderMode => link.IsBrowser ? null : Node("renderMode", null, frame.ComponentRenderMode),
        _ => throw new BoundaryException(
            $"The test's markup has an @ref, but what it refers to is in {link.Place}. "
            + "Reach a component with BridgeAsync, and an element with a locator."),
    };

    private JsonObject Node(string kind, string? text, object? value, JsonArray? inside = null) =>
        new() { ["kind"] = kind, ["text"] = text, ["value"] = values.WritePart("", value, typeof(object)), ["inside"] = inside };

    private JsonObject Attribute(RenderTreeFrame frame, Type? component)
    {
        var value = frame.AttributeValue;
        if (component is null && value is MulticastDelegate handler)
        {
            // The renderer would tell a handler's target of the event, so that it renders again.
            value = new EventCallback(handler.Target as IHandleEvent, handler);
        }

        var property = component?.GetProperties().FirstOrDefault(each => each.Name == frame.AttributeName);
        var declared = property?.PropertyType ?? typeof(object);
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
        if (value is RenderFragment fragment)
        {
            return new() { ["frames"] = Write(fragment) };
        }

        if (value is LambdaExpression { Parameters: [] } field)
        {
            return new() { ["field"] = TypeNames.Full(field.ReturnType) };
        }

        if (InvokeMethodOf(value) is not { } method)
        {
            return null;
        }

        return new() { ["callback"] = link.Register((parameter, value, method)), ["as"] = TypeNames.Full(value.GetType()) };
    }
}
