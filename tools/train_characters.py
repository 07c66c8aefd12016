"""Train quizgen/scan/characters.onnx. Needs torch, onnx and the MNIST files.

python -m tools.train_characters MNIST_FOLDER quizgen/scan/characters.onnx

The shipped model had 16,564 steps from scratch, and 9,908 more with --resume --minutes 26.
It learns from MNIST's training digits (LeCun, Cortes and Burges) and from drawn strokes.
"""

import time
from pathlib import Path

import numpy as np
import onnx
import torch
from torch import nn

from benchmarks.scan.mnist import load_digits
from quizgen.scan.cells import CLASSES, PATCH_HEIGHT, PATCH_WIDTH
from tools.networks import export, layer, training_parser, use_one_core
from tools.training_rows import labelled_row, warped

ROWS_PER_STEP = 10
STEPS_PER_ROUND = 1500


def network() -> nn.Module:
    return nn.Sequential(
        layer(1, 32, size=5, stride=2),
        layer(32, 32),
        layer(32, 64, stride=2),
        layer(64, 64),
        layer(64, 96, stride=2),
        layer(96, 96),
        nn.Flatten(),
        nn.Linear(96 * (PATCH_HEIGHT // 8) * (PATCH_WIDTH // 8), 112, bias=False),
        nn.BatchNorm1d(112),
        nn.ReLU(inplace=True),
        nn.Linear(112, len(CLASSES)),
    )


def batch(
    images: dict[str, np.ndarray], rows: int, rng: np.random.Generator
) -> tuple[torch.Tensor, torch.Tensor]:
    patches, labels = zip(*(labelled_row(images, rng) for _ in range(rows)), strict=True)
    inputs = np.array(patches, np.float32).reshape(-1, 1, PATCH_HEIGHT, PATCH_WIDTH)
    return torch.from_numpy(inputs), torch.tensor(labels).flatten()


def resume(model: nn.Module, file: Path, inputs: torch.Tensor) -> None:
    """Take an exported model's weights. Export folds normalisation in, so it is set up anew."""
    graph = onnx.load(file).graph
    stored = {t.name: torch.tensor(onnx.numpy_helper.to_array(t)) for t in graph.initializer}
    saved = [[stored[name] for name in node.input if name in stored] for node in graph.node]
    *convolutions, hidden, hidden_norm, last = filter(None, saved)
    with torch.no_grad():
        for (convolution, norm, _), (weight, bias) in zip(model[:6], convolutions, strict=True):
            convolution.weight.copy_(weight)
            outputs = convolution(inputs)
            norm.weight.copy_(outputs.std((0, 2, 3)))
            norm.bias.copy_(outputs.mean((0, 2, 3)) + bias)
            # The size of normalised weights only sets how fast they learn.
            convolution.weight *= 0.06 / weight.std((1, 2, 3), keepdim=True)
            inputs = (outputs + bias[:, None, None]).relu()
        model[7].weight.copy_(hidden[0].T)
        for part, (weight, bias, *_) in ((model[8], hidden_norm), (model[10], last)):
            part.weight.copy_(weight)
            part.bias.copy_(bias)


def lesson(
    model: nn.Module, images: dict[str, np.ndarray], rng: np.random.Generator
) -> dict[str, np.ndarray]:
    """The digits freshly distorted, with those that the model finds hardest many times over."""
    chosen = {}
    for digit, originals in images.items():
        padded = np.pad(warped(originals, rng), ((0, 0), (6, 6), (2, 2)))
        inputs = torch.from_numpy(padded[:, None] / np.float32(255))
        with torch.no_grad(), torch.autocast("cpu", torch.bfloat16):
            scores = torch.cat([model.eval()(part) for part in inputs.split(256)]).float()
        hardest = scores.log_softmax(1)[:, CLASSES.index(digit)].argsort()[: len(originals) // 12]
        repeats = np.repeat(originals[hardest.numpy()], 8, axis=0)
        chosen[digit] = warped(np.concatenate([originals, repeats]), rng)
    model.train()
    return chosen


def train(mnist: Path, target: Path, steps: int, minutes: float, earlier: Path | None) -> None:
    torch.manual_seed(0)
    rng = np.random.default_rng(0)
    images = digits = load_digits(mnist, "train")
    tune_inputs, tune_labels = batch(load_digits(mnist, "tune"), 400, rng)
    model = network().to(memory_format=torch.channels_last)
    if earlier:
        resume(model, earlier, batch(digits, 100, rng)[0])
    fastest = 1.2e-3 if earlier else 2.5e-3
    optimiser = torch.optim.AdamW(model.parameters(), weight_decay=0.05, fused=True)
    start = time.monotonic()
    for step in range(1, steps + 1):
        progress = min(1, max(step / steps, (time.monotonic() - start) / 60 / minutes))
        optimiser.param_groups[0]["lr"] = fastest * min(step / 300, 1 - progress)
        if step % STEPS_PER_ROUND == 100:
            images = lesson(model, digits, rng)
        inputs, labels = batch(images, ROWS_PER_STEP, rng)
        with torch.autocast("cpu", torch.bfloat16):
            loss = nn.functional.cross_entropy(model(inputs), labels, label_smoothing=0.01)
        optimiser.zero_grad()
        loss.backward()
        optimiser.step()
        if step % 1000 == 99 or progress == 1:
            with torch.no_grad():
                right = model.eval()(tune_inputs).argmax(1) == tune_labels
            print(f"step {step}: {right.float().mean():.2%} of tuning boxes right", flush=True)
            export(model, (PATCH_HEIGHT, PATCH_WIDTH), target)
            model.train()
        if progress == 1:
            return


if __name__ == "__main__":
    parser = training_parser(__doc__)
    parser.add_argument("--steps", type=int, default=20_000)
    parser.add_argument("--minutes", type=float, default=np.inf, help="wind down early to fit")
    parser.add_argument("--resume", type=Path, help="go on from this model")
    options = parser.parse_args()
    use_one_core()
    train(options.mnist, options.target, options.steps, options.minutes, options.resume)
